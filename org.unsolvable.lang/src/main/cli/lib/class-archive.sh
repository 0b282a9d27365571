# shellcheck shell=bash disable=SC2154
# Part of the launcher. An archive of the classes that an analysis loads halves the start. It suits one JVM and one jar
# in one place. Whatever fails here, the command still runs, without an archive.

# Java 17 archives no class from a jar whose path would be escaped in a URL.
is_plain_path() {
    local LC_ALL=C
    [[ $1 != *[^A-Za-z0-9/._~+,@\$\&\!\*\(\):-]* ]]
}

# hash_of TEXT: sets hash. A program for this would take longer to start than all the rest of this file.
hash_of() {
    local LC_ALL=C i code
    hash=0
    for ((i = 0; i < ${#1}; i++)); do
        printf -v code %d "'${1:i:1}"
        hash=$(((hash * 257 + code) & 0x3FFFFFFFFFFF))
    done
}

# An unpacked release may be older than the one that it replaces, so any other time counts as a change.
same_time() {
    [[ -e $1 && -e $2 && ! $1 -nt $2 && ! $1 -ot $2 ]]
}

# Sets folder to one in the user's cache. The JVM runs what lies there, so it must be the user's alone.
find_cache() {
    local caches=${HOME:-}/.cache
    if [[ $OSTYPE == darwin* ]]; then caches=${HOME:-}/Library/Caches; fi
    caches=${XDG_CACHE_HOME:-$caches}
    hash_of "$home"
    folder=$caches/unsolvable/cli-$hash
    [[ $caches == /* ]] || return
    [[ -d $folder ]] || (umask 077 && mkdir -p "$folder") || return
    [[ -O $folder && -O ${folder%/*} && -w $folder && -z $(find "${folder%/*}" "$folder" -prune \( -perm -020 -o -perm -002 \)) ]]
}

# Points jar to a copy in the folder, beside a link to the solver's jars.
copy_jar() {
    local copy=$folder/unsolvable.jar
    if ! same_time "$jar" "$copy" || ! cmp -s "$jar" "$copy"; then
        rm -f "$folder"/*.jsa
        ln -sfn "$home/lib/z3" "$folder/z3" && cp "$jar" "$copy.$$" && touch -r "$jar" "$copy.$$" && mv -f "$copy.$$" "$copy" || {
            rm -f "$copy.$$"
            return 1
        }
    fi
    jar=$copy
}

# An empty archive is ignored, and records that this JVM cannot make one.
save_classes() {
    "$java" "${options[@]}" -XX:ArchiveClassesAtExit="$1.$$" -jar "$jar" \
        analyze "$home/examples/squares.loop" "$home/examples/conserved-quantities/fib1.loop" "$home"/lib/*.loop \
        </dev/null >/dev/null || true
    touch -r "$jar" "$1.$$" && mv -f "$1.$$" "$1" && touch -r "$java" "$2"
}

# Adds to the options, and may change the jar.
use_class_archive() {
    local folder=$home/lib hash
    if [[ ! -w $folder ]] || ! is_plain_path "$jar"; then
        find_cache || return 0
        if ! is_plain_path "$jar" && is_plain_path "$folder"; then copy_jar || return 0; fi
    fi
    hash_of "$java $jar"
    local classes=$folder/classes-$hash.jsa stamp=$folder/java-$hash.jsa
    if ! same_time "$jar" "$classes" || ! same_time "$java" "$stamp"; then save_classes "$classes" "$stamp" || return 0; fi
    # The property is for the solver's own process.
    options+=(-XX:SharedArchiveFile="$classes" -Dunsolvable.classes="$classes")
} 2>/dev/null
