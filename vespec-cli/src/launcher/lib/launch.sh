# Starts the program in the folder $home, which was built at the time of the file $stamp. Both Unix launchers end
# here. Once there is a start-up archive, nothing in this file starts a process but the last line.

fail() {
    printf 'vespec: error: %s\n' "$1" >&2
    exit 2
}

find_java() {
    if [ -n "${JAVA_HOME:-}" ]; then
        java=$JAVA_HOME/bin/java
        [ -x "$java" ] || fail "JAVA_HOME is $JAVA_HOME, which has no bin/java"
        return
    fi
    rest=$PATH:
    while [ -n "$rest" ]; do
        java=${rest%%:*}/java
        [ -f "$java" ] && [ -x "$java" ] && return
        rest=${rest#*:}
    done
    fail "there is no java on the PATH: install a JDK, version 17 or later, or set JAVA_HOME"
}

# A JVM that cannot start exits with 1, which would mean "violation". So whatever is untried is tried first.
try_java() {
    said=$(set -f && "$java" "@$home/lib/jvm.options" ${VESPEC_JAVA_OPTS:-} -version 2>&1 </dev/null) ||
        fail "$java does not start; it must be version 17 or later, and take the options given to it. It says:
$said"
}

same_time() {
    [ -e "$1" ] && [ ! "$1" -nt "$2" ] && [ ! "$1" -ot "$2" ]
}

# Sets $slot to the subfolder of $1 that was made for this JVM and this build.
find_slot() {
    for slot in "$1"/*; do
        same_time "$slot/java" "$java" && same_time "$slot/home" "$stamp" &&
            IFS= read -r its_java <"$slot/java" && [ "$its_java" -ef "$java" ] &&
            IFS= read -r its_home <"$slot/home" && [ "$its_home" -ef "$home" ] &&
            home=$its_home && return
    done 2>/dev/null
    slot=
    return 1
}

find_java

# Java 17 can open only the files whose names the locale can spell. A locale with its own code page stays.
case ${LC_ALL:-${LC_CTYPE:-${LANG:-C}}} in
    C | POSIX | *[Uu][Tt][Ff]-8* | *[Uu][Tt][Ff]8*) export LC_ALL=C.UTF-8 ;;
esac

cache=
case ${XDG_CACHE_HOME:-} in
    /*) cache=$XDG_CACHE_HOME/vespec ;;
    *) [ -d "${HOME:-}" ] && cache=$HOME/.cache/vespec ;;
esac
cache=${VESPEC_CACHE:-$cache}

# A start-up archive holds the program's classes ready to be mapped into memory (class-data sharing).
slot=
if [ "${VESPEC_CDS:-}" != off ]; then
    find_slot "$home/lib/start-up" || { [ -n "$cache" ] && [ -O "$cache/start-up" ] && find_slot "$cache/start-up"; }
fi
if [ -z "$slot" ] || [ -n "${VESPEC_JAVA_OPTS:-}${JAVA_TOOL_OPTIONS:-}${JDK_JAVA_OPTIONS:-}${_JAVA_OPTIONS:-}" ]; then
    try_java
fi
if [ -z "$slot" ] && [ "${VESPEC_CDS:-}" != off ]; then
    . "$home/lib/make-start-up.sh"
fi

terminal=false
[ -t 2 ] && [ "${TERM:-dumb}" != dumb ] && terminal=true

jars=$home/lib/vespec.jar
memory=
# Flink, in the folder $fleet, is for this command alone. Unlike the others it allocates, and has much to keep.
if [ "${1:-}" = fleet ]; then
    jars=$jars:$fleet/*:$fleet/flink/*
    memory='-Xms256m -Xmn128m -XX:MetaspaceSize=128m'
fi
# The language server checks a whole spec at each letter, and a small young space would copy it again and again.
[ "${1:-}" = lsp ] && memory='-Xms384m -Xmn256m'

set -f
set -- $memory ${VESPEC_JAVA_OPTS:-} -Dvespec.terminal=$terminal \
    -cp "$jars${VESPEC_CLASSPATH:+:$VESPEC_CLASSPATH}" org.vespec.cli.Main "$@"
[ -n "$slot" ] && [ -f "$slot/classes.jsa" ] && set -- "-XX:SharedArchiveFile=$slot/classes.jsa" "$@"
exec "$java" "@$home/lib/jvm.options" "$@"
