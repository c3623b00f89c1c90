#!/bin/sh
# Builds this example and runs it with only the jars in target/lib. Run 'mvn install' in vespec's checkout first.
set -eu
cd "$(dirname "$0")"
rm -rf target
mvn -B -q package

expect() {
    [ "$2" = "$3" ] || { printf '%s: expected\n%s\nbut got\n%s\n' "$1" "$3" "$2" >&2 && exit 1; }
}

expect "the jars at run time" "$(ls target/lib | sed 's/-[0-9].*//')" monitor-runtime
expect "the output" "$("${JAVA_HOME:+$JAVA_HOME/bin/}java" -cp 'target/door-rig.jar:target/lib/*' com.example.rig.DoorRig)" \
    "DoorsShut is broken from packet 4
DoorsShut: 1 in 4 packets"
echo "The embedding example works."
