package lamp.cli;

import com.beust.jcommander.IParameterValidator;
import com.beust.jcommander.IStringConverter;
import com.beust.jcommander.IValueValidator;
import com.beust.jcommander.Parameter;
import com.beust.jcommander.converters.IParameterSplitter;
import com.beust.jcommander.converters.NoConverter;
import com.beust.jcommander.converters.StringConverter;
import java.lang.annotation.Annotation;

/**
 * Declares an option to JCommander, in place of an annotation. A plugin's options have none, and to
 * read one the JVM generates a proxy class on every start, which class-data sharing cannot save.
 */
// It is never compared, hashed or changed.
@SuppressWarnings({"ArrayRecordComponent", "BadAnnotationImplementation", "Immutable"})
record Declaration(
    String[] names,
    int arity,
    int order,
    String description,
    String descriptionKey,
    Class<? extends IStringConverter<?>> converter,
    Class<? extends IStringConverter<?>> listConverter,
    Class<? extends IParameterSplitter> splitter,
    Class<? extends IParameterValidator>[] validateWith,
    Class<? extends IValueValidator<?>>[] validateValueWith,
    Class<? extends Annotation> annotationType,
    boolean required,
    boolean password,
    boolean hidden,
    boolean variableArity,
    boolean echoInput,
    boolean help,
    boolean forceNonOverwritable)
    implements Parameter {

  /** The defaults, except that a value is not split at commas. */
  @SuppressWarnings("unchecked") // the arrays are empty
  static Declaration of(String[] names) {
    var byType = NoConverter.class;
    var whole = StringConverter.class;
    var split = IParameterSplitter.class;
    var before = (Class<? extends IParameterValidator>[]) new Class<?>[0];
    var after = (Class<? extends IValueValidator<?>>[]) new Class<?>[0];
    var type = Parameter.class;
    return new Declaration(
        names, -1, -1, "", "", byType, whole, split, before, after, type, false, false, false,
        false, false, false, false);
  }
}
