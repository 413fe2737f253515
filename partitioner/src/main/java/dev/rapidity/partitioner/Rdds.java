package dev.rapidity.partitioner;

import java.io.Serializable;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import org.apache.spark.TaskContext;
import org.apache.spark.api.java.JavaRDD;
import scala.collection.JavaConverters;
import scala.reflect.ClassTag;
import scala.reflect.ClassTag$;
import scala.runtime.AbstractFunction1;
import scala.runtime.AbstractFunction2;

/** Some of Spark's Java API. That wraps each function in a lambda, whose class file Spark reads anew each time, for a third of a small step. */
final class Rdds {
    interface Mapping<T, U> extends Serializable {
        Iterator<U> map(Iterator<T> partition);
    }

    interface Zipping<T, S, U> extends Serializable {
        Iterator<U> zip(Iterator<T> partition, Iterator<S> other);
    }

    interface Result<T, U> extends Serializable {
        U of(T element);
    }

    private Rdds() {}

    static <T, U> JavaRDD<U> map(JavaRDD<T> rdd, Mapping<T, U> work) {
        return rdd.rdd()
                .mapPartitions(new Mapped<>(work), false, Rdds.<U>anyClass())
                .toJavaRDD();
    }

    static <T, S, U> JavaRDD<U> zip(JavaRDD<T> rdd, JavaRDD<S> other, Zipping<T, S, U> work) {
        return rdd.rdd()
                .zipPartitions(other.rdd(), new Zipped<>(work), Rdds.<S>anyClass(), Rdds.<U>anyClass())
                .toJavaRDD();
    }

    /** For an RDD with one element a partition. */
    static <T, U> List<U> collect(JavaRDD<T> rdd, Result<T, U> work, Class<U> type) {
        Object results = rdd.context().runJob(rdd.rdd(), new Collected<>(work), Rdds.<U>anyClass());
        return Arrays.stream((Object[]) results).map(type::cast).toList();
    }

    private static <T> ClassTag<T> anyClass() {
        return ClassTag$.MODULE$.apply(Object.class);
    }

    private static final class Mapped<T, U>
            extends AbstractFunction1<scala.collection.Iterator<T>, scala.collection.Iterator<U>>
            implements Serializable {
        private final Mapping<T, U> work;

        Mapped(Mapping<T, U> work) {
            this.work = work;
        }

        @Override
        public scala.collection.Iterator<U> apply(scala.collection.Iterator<T> partition) {
            return JavaConverters.asScalaIterator(work.map(JavaConverters.asJavaIterator(partition)));
        }
    }

    private static final class Zipped<T, S, U>
            extends AbstractFunction2<
                    scala.collection.Iterator<T>, scala.collection.Iterator<S>, scala.collection.Iterator<U>>
            implements Serializable {
        private final Zipping<T, S, U> work;

        Zipped(Zipping<T, S, U> work) {
            this.work = work;
        }

        @Override
        public scala.collection.Iterator<U> apply(
                scala.collection.Iterator<T> partition, scala.collection.Iterator<S> other) {
            return JavaConverters.asScalaIterator(
                    work.zip(JavaConverters.asJavaIterator(partition), JavaConverters.asJavaIterator(other)));
        }
    }

    private static final class Collected<T, U> extends AbstractFunction2<TaskContext, scala.collection.Iterator<T>, U>
            implements Serializable {
        private final Result<T, U> work;

        Collected(Result<T, U> work) {
            this.work = work;
        }

        @Override
        public U apply(TaskContext task, scala.collection.Iterator<T> partition) {
            return work.of(partition.next());
        }
    }
}
