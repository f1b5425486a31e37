# shellcheck shell=sh
# Starts a class with Spark's libraries. Read by bin/horde and bin/spark, after launch.sh.

# with_spark HOME ARGUMENT...
with_spark() {
    export SPARK_HOME="$1" SPARK_SCALA_VERSION=2.13
    shift
    flags="-Xss16m -Djava.awt.headless=true -Dio.netty.tryReflectionSetAccessible=true --enable-native-access=ALL-UNNAMED"
    for package in java.lang java.lang.invoke java.lang.reflect java.io java.net java.nio java.util \
        java.util.concurrent java.util.concurrent.atomic jdk.internal.ref sun.nio.ch sun.nio.cs; do
        flags="$flags --add-opens=java.base/$package=ALL-UNNAMED"
    done
    find_java
    use_utf8
    describe_terminal
    set -f
    # shellcheck disable=SC2086,SC2154
    exec "$java" $flags $terminal ${HORDE_OPTS:-} "$@"
}
