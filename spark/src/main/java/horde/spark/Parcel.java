package horde.spark;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.OutputStream;
import java.io.Serializable;
import java.lang.reflect.Constructor;
import java.lang.reflect.Method;
import java.lang.reflect.RecordComponent;
import java.util.Arrays;
import java.util.List;

/**
 * Java's serialization, extended to every record. A model thus travels as the very value that the driver has, with its
 * tables and settings, and the executors need none of its files.
 */
final class Parcel {
    private record Shape(List<Method> accessors, Constructor<?> constructor) {}

    private static final ClassValue<Shape> SHAPES = new ClassValue<>() {
        @Override
        protected Shape computeValue(Class<?> type) {
            RecordComponent[] components = type.getRecordComponents();
            List<Method> accessors =
                    Arrays.stream(components).map(RecordComponent::getAccessor).toList();
            accessors.forEach(accessor -> accessor.setAccessible(true));
            try {
                Constructor<?> constructor = type.getDeclaredConstructor(
                        Arrays.stream(components).map(RecordComponent::getType).toArray(Class<?>[]::new));
                constructor.setAccessible(true);
                return new Shape(accessors, constructor);
            } catch (NoSuchMethodException everyRecordHasIt) {
                throw new IllegalStateException(everyRecordHasIt);
            }
        }
    };

    private Parcel() {}

    static byte[] pack(Object value) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ObjectOutputStream out = new Packer(bytes)) {
            out.writeObject(value);
        } catch (IOException problem) {
            throw new IllegalStateException("cannot send " + problem.getMessage(), problem);
        }
        return bytes.toByteArray();
    }

    /** Only for what {@link #pack} made within the same Spark application. */
    static Object unpack(byte[] bytes) {
        try (ObjectInputStream in = new ObjectInputStream(new ByteArrayInputStream(bytes))) {
            return in.readObject();
        } catch (IOException | ClassNotFoundException problem) {
            throw new IllegalStateException(problem);
        }
    }

    /** A record on its way. */
    private static final class Parts implements Serializable {
        private static final long serialVersionUID = 1;

        private final Class<?> type;
        private final Object[] values;

        Parts(Object record) throws ReflectiveOperationException {
            type = record.getClass();
            List<Method> accessors = SHAPES.get(type).accessors();
            values = new Object[accessors.size()];
            for (int i = 0; i < values.length; i++) {
                values[i] = accessors.get(i).invoke(record);
            }
        }

        private Object readResolve() {
            try {
                return SHAPES.get(type).constructor().newInstance(values);
            } catch (ReflectiveOperationException problem) {
                throw new IllegalStateException(problem);
            }
        }
    }

    private static final class Packer extends ObjectOutputStream {
        Packer(OutputStream out) throws IOException {
            super(out);
            enableReplaceObject(true);
        }

        @Override
        protected Object replaceObject(Object value) throws IOException {
            try {
                return value instanceof Record ? new Parts(value) : value;
            } catch (ReflectiveOperationException problem) {
                throw new IOException(problem);
            }
        }
    }
}
