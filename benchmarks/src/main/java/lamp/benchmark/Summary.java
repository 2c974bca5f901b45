package lamp.benchmark;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** Describes a {@link Section}'s method. */
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.METHOD)
@interface Summary {
  /** What the section measures, for {@code --help}. */
  String value();

  /** Whether it compares LAMP with another program, so that the chart shows its ratios. */
  boolean charted() default false;
}
