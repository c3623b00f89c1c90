# Starts the program in the folder $home. Both Unix launchers end here.
java=${JAVA_HOME:+$JAVA_HOME/bin/}java
terminal=false
[ -t 2 ] && [ "${TERM:-dumb}" != dumb ] && terminal=true
export LC_ALL=C.UTF-8
exec "$java" -XX:+UseSerialGC -XX:-UsePerfData -Xmn16m --enable-native-access=ALL-UNNAMED \
    -Dvespec.terminal=$terminal ${VESPEC_JAVA_OPTS:-} -cp "$home/lib/vespec.jar" org.vespec.cli.Main "$@"
