# Part of launch.sh: makes a start-up archive, and sets $slot to its folder. It goes beside the program if that
# folder is ours, else into the cache. If neither can be written, the program runs without one.

# Each JDK and each install has its own archive of some 30 MB.
remove_old_slots() {
    ls -t "$slots" | sed 1,3d | while IFS= read -r old; do
        case $old in made-*) rm -rf "${slots:?}/$old" ;; esac
    done
    find "$slots" -name '.new-*' -prune -mmin +60 -exec rm -rf {} +
}

make_slot() {
    new=$(mktemp -d "$slots/.new-XXXXXX") || return
    trap 'rm -rf "$new" "$slots/.making"; exit 2' HUP INT TERM
    # These two files tell by their times and contents what the archive is good for.
    { readlink -f "$java" || printf '%s\n' "$java"; } >"$new/java" && touch -r "$java" "$new/java"
    printf '%s\n' "$home" >"$new/home" && touch -r "$stamp" "$new/home"

    set -- "@$home/lib/jvm.options" -cp "$home/lib/vespec.jar"
    "$java" "$@" -XX:TieredStopAtLevel=1 "-XX:DumpLoadedClassList=$new/classes.txt" \
        org.vespec.cli.internal.Rehearsal "$new/rehearsal"
    "$java" "$@" -Xshare:dump "-XX:SharedClassListFile=$new/classes.txt" "-XX:SharedArchiveFile=$new/classes.jsa" ||
        rm -f "$new/classes.jsa"
    rm -rf "$new/rehearsal" "$new/classes.txt"

    # The folder is kept even if this JVM made no archive, so that we do not try at every start.
    chmod -R go=rX "$new"
    slot=$slots/made-${new##*-}
    mv "$new" "$slot" || slot=
    remove_old_slots
}

# Of several first runs at once, one makes the archive, and the others go ahead without it.
make_slot_alone() {
    # A run that was killed has left its lock behind.
    find "$slots/.making" -prune -mmin +10 -exec rmdir {} + 2>/dev/null
    mkdir "$slots/.making" 2>/dev/null || return
    trap 'rmdir "$slots/.making"; exit 2' HUP INT TERM
    if ! find_slot "$slots"; then
        [ -t 2 ] && echo "vespec: preparing for quick starts; this happens once" >&2
        make_slot </dev/null >/dev/null 2>&1
    fi
    rmdir "$slots/.making" 2>/dev/null
    trap - HUP INT TERM
}

for slots in "$home/lib/start-up" ${cache:+"$cache/start-up"}; do
    if [ "$slots" = "$home/lib/start-up" ]; then
        [ -O "$home/lib" ] && mkdir -p "$slots" 2>/dev/null
    else
        (umask 077 && mkdir -p "$slots") 2>/dev/null
    fi
    if [ -O "$slots" ] && [ -w "$slots" ]; then
        make_slot_alone
        break
    fi
done
