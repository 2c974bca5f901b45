package lamp.miner.spark;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.ObjectStreamClass;
import java.io.Serializable;
import java.io.UncheckedIOException;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * A growing sequence of serialized objects. Tasks and the driver exchange only such bytes, so their
 * size is known, and Spark's choice of serializer does not matter.
 */
final class SerializedObjects {
  private final ByteArrayOutputStream bytes = new ByteArrayOutputStream();
  private final ObjectOutputStream out;

  /** Each object is written as its replacement. */
  SerializedObjects(UnaryOperator<Object> replacement) {
    try {
      out =
          new ObjectOutputStream(bytes) {
            {
              enableReplaceObject(true);
            }

            @Override
            protected Object replaceObject(Object object) {
              return replacement.apply(object);
            }
          };
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  SerializedObjects() {
    this(UnaryOperator.identity());
  }

  static byte[] write(Serializable object) {
    return new SerializedObjects().add(object).finish();
  }

  static Object read(byte[] bytes) {
    return read(bytes, UnaryOperator.identity());
  }

  /** The only object in the bytes. */
  static Object read(byte[] bytes, UnaryOperator<Object> replacement) {
    Object[] only = new Object[1];
    forEach(bytes, replacement, object -> only[0] = object);
    return only[0];
  }

  static void forEach(byte[] bytes, UnaryOperator<Object> replacement, Consumer<Object> action) {
    try (ObjectInputStream in = new Input(bytes, replacement)) {
      for (Object object = in.readObject(); object != null; object = in.readObject()) {
        action.accept(object);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } catch (ClassNotFoundException e) {
      throw new IllegalStateException(
          "The class " + e.getMessage() + " is missing here. Pass its jar in spark.jars.", e);
    }
  }

  SerializedObjects add(@Nullable Serializable object) {
    try {
      out.writeObject(object);
      out.flush();
      return this;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  int size() {
    return bytes.size();
  }

  /** Ends the sequence. */
  byte[] finish() {
    add(null);
    return bytes.toByteArray();
  }

  /** Finds classes where Spark puts an application's jars: in the context class loader. */
  private static final class Input extends ObjectInputStream {
    private final UnaryOperator<Object> replacement;

    Input(byte[] bytes, UnaryOperator<Object> replacement) throws IOException {
      super(new ByteArrayInputStream(bytes));
      this.replacement = replacement;
      enableResolveObject(true);
    }

    @Override
    protected Object resolveObject(Object object) {
      return replacement.apply(object);
    }

    @Override
    protected Class<?> resolveClass(ObjectStreamClass type)
        throws IOException, ClassNotFoundException {
      try {
        return Class.forName(type.getName(), false, Thread.currentThread().getContextClassLoader());
      } catch (ClassNotFoundException e) {
        return super.resolveClass(type);
      }
    }
  }
}
