#!/usr/bin/env bash
# Uses the explorer as a person would. Usage: explorer_test.sh PROGRAM GROUP
set -uo pipefail

program=$1
docs=$(cd "$(dirname "$0")/../../docs" && pwd)
folder=$(mktemp -d)
trap 'rm -rf "$folder"' EXIT
cd "$folder" || exit 1
failures=0

hfset() { "$program" "$@"; }

fail() {
    echo "FAILED: $*"
    failures=$((failures + 1))
}

# gives OUTPUT COMMAND: succeeds with that output, and nothing on standard error.
gives() {
    local output
    output=$(eval "$2" 2>&1) && [[ $output == "$1" ]] || fail "$2 gave: ${output:0:300}"
}

# refuses STATUS MESSAGE COMMAND [OUTPUT]
refuses() {
    local output status
    output=$(eval "$3" 2>errors)
    status=$?
    [[ $status == "$1" && $(<errors) == *"$2"* && $output == "${4:-}" ]] ||
        fail "$3 gave status $status, '${output:0:300}' and: $(<errors)"
}

commands() {
    local kind
    gives '{0,1,2,{1}}' 'hfset decode hfs 42 -u 3'
    gives $'[1,3,5]\n[]' 'hfset decode SET 42 0'
    gives 'a = {b, {b}}; b = {{}}' 'hfset decode hfs --shared 6'
    gives $'42\n2' "hfset encode set '[1,3,5]' '{1}'"
    gives 0 "hfset encode hfs '{}'"
    gives 'bitmerge    [60,26]' 'hfset show 2008 | grep bitmerge'
    gives 'hfs         {0,1,2,{1}}' 'echo 42 | hfset show -u 3 | grep ^hfs'
    for kind in bits set hfs 'hfs --shared' bitmerge cantor szudzik hypergraph digraph dag; do
        gives "$(seq 0 300)" "seq 0 300 | hfset decode $kind -u 3 | hfset encode ${kind% *} -u 3"
        gives "$(seq 7 9)" "hfset list $kind --from 7 --count 3 | hfset encode ${kind% *}"
    done
    gives '2 4 10 12 16 34 48 68 80 256' 'hfset list kuratowski --count 10 | hfset encode kuratowski | xargs'
    gives '[0,2] [2,0] [1,2]' 'hfset list kuratowski --from 17 --count 3 | xargs'
    gives $'a = {}\na = {a}\na = {{}}\na = {a, {}}' 'hfset list hyperset --count 4'
    gives 1 "hfset encode hyperset 'p = {q}; q = {q}'"
    gives '[]' 'hfset list set | head -n 1'
    gives 15 'hfset apply nat_powset 3'
    gives $'6\n18' 'hfset apply intensional_dual_of 12; hfset apply intensional_dual_of 12 --carry'
    gives $'2008\n1' "printf '60 26\n1 0\n' | hfset apply bitmerge_pair"
    gives 1 'hfset --help | grep -c "hfset show 2008"'
    round_trips
}

# What one command prints, the next takes as an argument or from a pipe.
round_trips() {
    local pair there back kind n
    gives $'42\n7' "hfset apply set2nat '[1,3,5]'; hfset apply nats_union '[5,6]'"
    for pair in nat2bits:bits2nat to_rbits:from_rbits nat2set:set2nat nat2hfs:hfs2nat \
        {bitmerge,cantor,szudzik,length}_unpair nat2hypergraph:hypergraph2nat nat2digraph:digraph2nat \
        to_dag:from_dag 'to_dag -u 3:from_dag -u 3' \
        'nat2hfs -u 3:hfs2nat -u 3' 'to_base 7 -:from_base 7 -' 'bitmerge_untuple - 3:bitmerge_tuple'; do
        there=${pair%:*} back=${pair#*:}
        gives "$(seq 0 99)" "seq 0 99 | hfset apply $there | hfset apply ${back/unpair/pair}"
        [[ $pair == *' -'* ]] ||
            gives 2008 "hfset apply ${back/unpair/pair} \"\$(hfset apply $there 2008)\""
    done
    gives "$(seq 0 99 | hfset apply intensional_dual_of)" 'seq 0 99 | hfset apply to_ddag | hfset apply from_ddag'
    for kind in bits set hfs bitmerge cantor szudzik hypergraph digraph dag 'dag -u 3' 'permutation --of 5'; do
        gives "$(seq 0 99)" "seq 0 99 | hfset decode $kind | hfset eval | hfset encode $kind"
    done
    gives "$(hfset list hyperset --count 30 | hfset encode hyperset)" 'hfset list hyperset --count 30 | hfset apply hyperset2nat'
    gives '1 2 2' 'hfset decode hfs --shared 1 3 6 | hfset apply size | xargs'
    gives '0 1 3' 'hfset decode set 0 2 42 | hfset apply size | xargs'
    gives $'{}\n{0}\n{1,2}' 'hfset decode digraph 0 4 24 | hfset apply domain_of'
    gives 2008 "hfset eval 'digraph2nat($(hfset decode digraph 2008))'"
    gives $'12\n12' "{ hfset eval '{(0, 1), (1, 1)}'; hfset eval --pairs '{(0, 1), (1, 1)}'; } | hfset encode digraph"
    gives "$(hfset eval '2**5000 - 1')" "hfset eval 'range(5000)' | hfset encode set"
    gives "$(hfset show 42)" "hfset show '[1,3,5]'"
    # Sets nested more deeply than an expression may be.
    n=$(printf '{%.0s' {1..1500})$(printf '}%.0s' {1..1500})
    gives $'1499\n1500' "hfset eval '$n' | hfset apply rank; hfset apply rank 'a = {b, {}}; b = $n'"
    refuses 1 'a number before the list' 'hfset apply to_base 10 123 | hfset apply from_base'
    refuses 1 negative 'echo 5 -3 | hfset apply nat2set'
    refuses 2 'only one argument' 'hfset apply cantor_pair - -'
}

errors() {
    refuses 1 'line 3, column 2: exponent' "printf '1\n\n1e3\n2\n' | hfset decode set" $'[0]\n[1]'
    refuses 1 'value 2' 'hfset decode kuratowski 2 3 10' $'[0,0]\n[0,1]'
    refuses 1 negative 'hfset decode set -1'
    refuses 1 negative 'hfset decode set 1 -- -1' '[0]'
    refuses 1 'limit is 16777216' 'hfset apply hfs_ordinal 11000'
    refuses 1 empty "hfset decode set ''"
    refuses 1 comma 'hfset show 1,000'
    gives "$(hfset show 2 2 5)" "hfset show '5 mod 3' '5 − 3' '5 if 3 < 4 else 3'"
    gives '[0,3,4]' "hfset apply nat2set '5²'"
    refuses 1 'not below the urelement limit' "hfset encode hfs '{5}' -u 3"
    refuses 1 'expected a list' "echo 0 1 | hfset encode digraph"
    refuses 1 cycle "hfset encode dag '[[1],[0]]'"
    refuses 1 'limit is 134217728; --numbering' "hfset encode hfs '{{{{{{{{}}}}}}}}'"
    refuses 1 'limit is 10' "hfset --max-bits 10 encode set '[10]'"
    refuses 1 'limit is 2; --max-elements raises' 'hfset decode set 7 --max-elements 2'
    refuses 1 'text limit' "yes 7 | tr -d '\n' | hfset decode set --max-text 1000"
    refuses 1 'member is too large' "hfset encode set '[99999999999999999999999]'"
    if [[ -w /dev/full ]]; then
        refuses 1 'cannot write' 'hfset decode set 5 >/dev/full'
        refuses 1 'cannot write' 'hfset list set >/dev/full'
    fi
    refuses 2 'a command is needed' hfset
    refuses 2 frobnicate 'hfset frobnicate'
    refuses 2 "no kind 'sets'" 'hfset decode sets 1'
    refuses 2 "no kind 'partition'" 'hfset list partition --of 5'
    refuses 2 'needs a kind' 'hfset decode'
    refuses 2 'no option --frob' 'hfset decode set 1 --frob'
    refuses 2 '-u: ' 'hfset decode hfs 1 -u x'
    refuses 2 'takes 2 numbers' 'hfset apply cantor_pair 1'
    refuses 2 'no function' 'hfset apply exec 1'
    refuses 2 '-u does not apply' 'hfset apply nats_union 5 6 -u 3'
    refuses 2 '-u does not apply' 'echo 12 | hfset apply self_idual -u 3'
    refuses 2 '--carry does not apply' 'hfset apply to_dag 5 --carry'
    refuses 2 'not both' 'hfset apply nat2hfs 42 2 -u 3'
    refuses 2 'not both' 'echo 42 2 | hfset apply nsize -u 3'
    gives $'{0,1,2,{1}}\n[1,3,5]' 'hfset apply nat2hfs 42 -u 3; hfset decode set 42 -u 3'
}

files() {
    printf '\xef\xbb\xbfLinks,\r\n"from","to"\r\n1,1\r\n2,0' >'my edges.csv'
    gives 24 "hfset encode digraph --file 'my edges.csv'"
    gives 24 "printf '0 1\n2\n' | hfset encode hypergraph --file -"
    gives 6 "printf 'a = {b,\n  {b}}\nb = {{}}\n' | hfset encode hfs --file -"
    printf '\xff\xfe4\x002\x00\r\x00\n\x001\x00' >wide
    gives $'[1,3,5]\n[0]' 'hfset decode set --encoding UTF-16 <wide'
    refuses 1 --encoding 'hfset decode set <wide'
    refuses 1 'not valid UTF-16' 'head -c 11 wide | hfset decode set --encoding UTF-16' '[1,3,5]'
    refuses 2 'iconv does not know' 'hfset decode set 1 --encoding klingon'
    printf 'from,to\ncaf\xe9,caf\xe9\n' >latin.csv
    gives $'source,target\n"café","café"' 'hfset minimise latin.csv --encoding ISO-8859-1 2>/dev/null'
    gives $'source,target\n"caf\xe9","caf\xe9"' 'hfset minimise latin.csv 2>/dev/null'
    gives "$(seq 20000 | hfset decode set | cksum)" 'seq 20000 | iconv -t UTF-16 | hfset decode set --encoding UTF-16 | cksum'
    refuses 1 'is not text' 'gzip <latin.csv | hfset minimise -'
    refuses 1 'is not text' 'hfset encode set --file /dev/zero'
    gives '[4,7]' "printf '# wrapped\n0001\\\\\n44\n' | hfset decode set"
    refuses 1 'line 2, column 5: a weight' "printf '0 1\n1 2 0.5\n' | hfset encode digraph --file -"
    refuses 1 'vertex 100000 is too large' "echo 0 100000 | hfset encode digraph --file -"
    refuses 1 'cannot read' 'hfset encode set --file missing'
    refuses 1 'cannot read' 'hfset encode set --file .'
}

graphs() {
    printf '2 3\n1 2\n3\n' >small.hgr
    printf 'des (1,3,4)\n(1,a,0)\n(1,a,2)\n(3,b,3)\n' >big.aut
    gives 320 'hfset encode hypergraph --file small.hgr'
    gives $'hfset: left out the column \'weight\', which holds no vertices\n4' "printf 'to,weight,from\n1,9,0' | hfset encode digraph --file -"
    gives $'hfset: the file held nothing\n0' 'hfset encode digraph --file /dev/null'
    gives 4 "printf 'a,b,c\n1,9,0' | hfset encode digraph --file - --columns c,1"
    gives $'4\n1' "printf '&AO\n&@_\n' | hfset encode digraph --format digraph6"
    gives '&AO' 'hfset decode digraph 4 --format digraph6'
    refuses 1 '--header or --no-header' 'echo a b | hfset encode digraph --file -'
    gives 'hfset: 4 states and 3 transitions before, 3 states and 2 transitions after' 'hfset minimize big.aut -o small.aut'
    gives $'des (1,1,2)\n(1,"a",0)' 'hfset minimise small.aut --drop-unreachable 2>/dev/null'
    gives $'source,target\nx,x' "printf 'from,to\nx,y\ny,x' | hfset minimise - 2>/dev/null"
    gives $'bisimilar\ndifferent' "hfset compare big.aut small.aut; echo 'des (0,0,1)' | hfset compare - big.aut"
    echo old >kept.mtx
    refuses 1 'cannot hold the labels' 'hfset minimise big.aut -o kept.mtx'
    gives old 'cat kept.mtx'

    printf 'from,to,label\n0,1,a\n' >a.csv
    printf 'from,to,label\n0,1,b\n' >b.csv
    gives $'different\nbisimilar' 'hfset compare a.csv b.csv; hfset compare a.csv b.csv --columns from,to'
    gives $'source,target,label\n0,1,a' 'hfset minimise a.csv 2>/dev/null'
    gives bisimilar 'hfset compare a.csv a.csv --exit-code'
    refuses 1 '' 'hfset compare a.csv b.csv --exit-code' different
    refuses 2 'cannot read' 'hfset compare a.csv missing --exit-code'
    refuses 1 'cannot read' 'hfset compare a.csv missing'
    [[ ! -w /dev/full ]] || refuses 2 'cannot write' 'hfset compare a.csv b.csv --exit-code >/dev/full'

    gives $'6\n854' "printf 'A_\nBw\n' | hfset encode digraph --file -"
    gives 6 'echo A_ | hfset encode digraph --format graph6'
    gives $'&@_\n&@?' "printf 'Bw\nB?\n' | hfset minimise - 2>/dev/null"
    refuses 1 'line 2, column 2' "printf 'A_\nB\n' | hfset encode digraph --file -" 6
    refuses 2 'for reading' 'hfset decode digraph 6 --format graph6'

    echo 'D?' >short.g6
    refuses 1 length 'hfset encode digraph --file short.g6'
    refuses 1 length 'hfset encode digraph --file short.g6 --header'
    refuses 1 length 'hfset minimise short.g6'
    printf 'from,to,label\n0,1,press #%d\n' 1 >1.csv
    printf 'from,to,label\n0,1,press #%d\n' 2 >2.csv
    gives different 'hfset compare 1.csv 2.csv 2>/dev/null'
    gives bisimilar 'hfset decode dag 42 | tee 42.json | hfset minimise - 2>/dev/null | hfset compare - 42.json 2>/dev/null'
    gives '[[]]' 'hfset decode dag 0 | hfset minimise - 2>/dev/null'

    printf 'from,to,event\n0,1,%s\n' coin >coin.csv
    printf 'from,to,event\n0,1,%s\n' kick >kick.csv
    refuses 1 --columns 'hfset compare coin.csv kick.csv'
    refuses 1 --columns 'hfset minimise coin.csv'
    gives different 'hfset compare coin.csv kick.csv --columns from,to,event'

    echo '[[1,2],[0,2],[0,1]]' >triangle.json
    refuses 1 'give --format lists; if each list' 'hfset minimise triangle.json'
    gives '[[0]]' 'hfset minimise triangle.json --format successors 2>/dev/null'
    gives "$(hfset encode digraph <triangle.json)" 'hfset encode digraph --file triangle.json'
    refuses 1 '--format successors' 'hfset encode digraph --file 42.json'
    gives 4 'echo "[[1],[]]" | hfset encode digraph --file - --format successors'
    initial_states
}

initial_states() {
    printf 'from,to,label\n1,0,a\n' >a.csv
    printf 'from,to,label\n1,0,b\n' >b.csv
    refuses 1 --initial 'hfset compare a.csv b.csv'
    refuses 1 --initial 'hfset minimise a.csv --drop-unreachable'
    refuses 1 --initial 'hfset minimise a.csv -o a.aut'
    gives different 'hfset compare a.csv b.csv --initial 1'
    gives bisimilar 'hfset compare --initial 0 a.csv b.csv'
    gives different 'hfset compare a.csv a.csv --initial 0 --initial 1'
    refuses 1 "no state '7'" 'hfset compare a.csv b.csv --initial 7'
    gives $'des (0,0,1)' 'hfset minimise a.csv --initial 0 --drop-unreachable -o a.aut 2>/dev/null; cat a.aut'
    gives $'source,target,label\ns1,s0,a' 'hfset minimise a.csv 2>/dev/null'
    gives different 'hfset compare <(hfset minimise a.csv 2>/dev/null) <(hfset minimise b.csv 2>/dev/null)'
    gives $'source,target\ny,y' "printf 'from,to\nx,y\ny,x' | hfset minimise - --initial y 2>/dev/null"

    # 0.4.0 wrote this table for sink.aut. One --initial leaves the Aldebaran file's own state.
    printf 'des (1,1,2)\n(0,a,1)\n' >sink.aut
    printf 'source,target,label\n1,0,a\n' >old.csv
    gives bisimilar 'hfset compare sink.aut old.csv --initial 0'
    gives bisimilar 'hfset compare sink.aut old.csv --initial 0 --initial 1'
    refuses 2 'one for each' 'hfset compare sink.aut sink.aut --initial 0'
    refuses 1 'initial state that has no transitions' 'hfset minimise sink.aut -o new.csv'
}

outputs() {
    local name long expected=$'des (0,1,1)\n(0,"a",0)'
    printf 'des (0,2,2)\n(0,a,1)\n(1,a,0)\n' >a.aut
    ln -s /dev/stdout link
    for name in /dev/stdout /dev/fd/1 link; do
        echo kept >log
        gives "kept"$'\n'"$expected" "hfset minimise a.aut -o $name >>log 2>/dev/null; cat log"
        gives $'before\n'"$expected"$'\nafter' "{ echo before; hfset minimise a.aut -o $name; echo after; } >log 2>/dev/null; cat log"
    done
    gives "$expected" 'hfset minimise a.aut -o >(cat) 2>/dev/null | cat'
    mkfifo pipe
    gives "$expected" 'timeout 20 cat pipe & hfset minimise a.aut -o pipe 2>/dev/null; wait; [[ -p pipe ]]'
    ln -s later.aut dangling.aut
    gives "$expected" 'hfset minimise a.aut -o dangling.aut 2>/dev/null; cat later.aut'
    long=$(printf 'x%.0s' {1..250}).aut
    gives "$expected" "hfset minimise a.aut -o $long 2>/dev/null; cat $long"
    echo old >locked.aut && chmod 444 locked.aut
    refuses 1 read-only 'hfset minimise a.aut -o locked.aut'
    gives old 'cat locked.aut'
    refuses 1 'cannot write' 'hfset minimise a.aut -o .'
    for name in out.graphml out.PDF out.aut.gz; do
        refuses 2 'does not write' "hfset minimise a.aut -o $name"
    done
    gives "$expected" 'hfset minimise a.aut -o out.txt 2>/dev/null; cat out.txt'
    gives $'p edge 1 1\ne 1 1' 'echo Bw | hfset minimise - -o out.col 2>/dev/null; cat out.col'
    gives '' 'find . -name "*.part" -o -name "*.graphml"'

    local table=$'from,to,weight\n0,1,5' command
    echo "$table" >w.csv
    ln -s w.csv same.csv
    for command in 'hfset minimise w.csv -o w.csv' 'hfset minimise w.csv -o same.csv' 'hfset minimise - -o w.csv <w.csv' \
        'cat w.csv | hfset minimise - -o w.csv' 'hfset minimise w.csv --columns from,to -o w.csv'; do
        refuses 1 'the output is the input file' "$command"
        gives "$table" 'cat w.csv'
    done
    gives $'source,target\n0,1' 'hfset minimise w.csv -o w2.csv 2>/dev/null; hfset minimise w2.csv -o w2.csv 2>/dev/null && cat w2.csv'
    gives "$expected" 'hfset minimise a.aut -o a.aut 2>/dev/null; cat a.aut'
    touch empty.aut empty.csv empty.d6
    refuses 1 "the header 'des" 'hfset minimise empty.aut -o a.aut'
    for name in empty.csv empty.d6 '- </dev/null'; do
        refuses 1 'holds no graph' "hfset minimise -o a.aut $name"
    done
    gives "$expected" 'cat a.aut'
    echo old >kept.dot
    refuses 1 'one number' 'seq 2 | hfset draw -o kept.dot'
    refuses 1 'line 1' "printf '{\n2' | hfset draw -o kept.dot"
    gives old 'cat kept.dot'
}

# Random graphs in each format, minimised into each format.
conversions() {
    local from to count edges endings=(edges csv tsv json mtx dimacs col d6 aut)
    RANDOM=${HFSET_SEED:-2008}
    for _ in 1 2 3 4; do
        for from in "${endings[@]}"; do
            count=$((1 + RANDOM % 5)) edges=''
            for ((to = 0; to < count; ++to)); do edges+="$((1 + RANDOM % 4)) $((1 + RANDOM % 4))"$'\n'; done
            printf '%%%%MatrixMarket matrix coordinate pattern general\n4 4 %d\n%s' "$count" "$edges" >given.mtx
            # A table starts at the first vertex that it names.
            case $from in
            edges | csv | tsv | json) printf %s "$edges" | hfset minimise - -o "in.$from" 2>/dev/null ;;
            mtx) cp given.mtx in.mtx ;;
            *) hfset minimise given.mtx -o "in.$from" 2>/dev/null ;;
            esac || fail "no $from of: $edges"
            for to in "${endings[@]}"; do
                if hfset minimise "in.$from" -o "out.$to" 2>notes; then
                    gives bisimilar "hfset compare in.$from out.$to 2>/dev/null"
                elif [[ $(<notes) != *'initial state that has no transitions'* || $to == @(mtx|dimacs|col|d6|aut) ]]; then
                    fail "$from to $to: $(<notes)"
                fi
            done
        done
    done
    printf '%%%%MatrixMarket matrix coordinate pattern general\n2 2 1\n2 1\n' >sink.mtx
    refuses 1 'initial state that has no transitions' 'hfset minimise sink.mtx -o sink.csv'
    gives bisimilar 'hfset minimise - -o big.csv <<<"des (1,2,2)
(1,a,0)
(0,b,0)" 2>/dev/null; hfset compare big.csv - <<<"from,to,action
x,y,a
y,y,b"'
}

calculator() {
    gives '{{},{{}}}' "hfset eval '{{}} | {{{}}}'"
    gives 15 "hfset eval 'hfs2nat(powerset(hfs_ordinal(2)))'"
    gives true "hfset eval 'x = {x}; y = {x, y}; x == y'"
    gives '{1,{3}}' "hfset eval '{1, 2, {3}} - {2}'"
    gives 'a = {{}, b, c' "hfset eval 'hfs_ordinal(100)' | head -c 13"
    gives $'{1,3}\n{1,2}' "hfset eval '{1} | {2, 3} - {2} & {3}' '{1, 2, 3} \\ {3} ∪ ∅'"
    gives $'true\nfalse\n3' "hfset eval '1 ∈ {1} ⊆ {1, 2}' '(1, 2) == (2, 1)' 'size({\"alice\", 0, \"0\"})'"
    gives $'a = {a, "it\'s", 7}\n{0,1,2,{1}}\n42' "hfset eval 'w = {7}' \"w = {w, \\\"it's\\\", 7}; w\" 'nat2hfs(42, 3)' 'set2nat(nat2set(42))'"
    refuses 1 'line 2, column 3: an urelement' "printf 'x = {1}\n1 | x\nx\n' | hfset eval" '{1}'
    refuses 1 'has no size' "hfset eval 'size(3)'"
    refuses 1 'column 8: exponent' "hfset eval '{∅} | 1e-3'"
    refuses 1 'column 5: expected n, r, t' "hfset eval '{ \"\\q\"}'"
    refuses 1 '#N/A' "hfset eval '{1} #N/A'"
    gives '{16,1000,{},{{}}}' "hfset eval '\$\\left\\{frozenset({set()}),\\, 0x10\\right\\}\$ | FiniteSet(EmptySet, 1_000) # note'"
    refuses 1 'through an operator' "hfset eval 'x = {x | x}'"
    refuses 1 'only as itself' "hfset eval 'x = y; y = x'"
    refuses 1 'brackets deep' "hfset eval \$(printf '{%.0s' {1..5000})"
    gives $'[1,4,[2]]\ntrue\nfalse\ntrue\n{1,2,3}\n6' "hfset eval '[1, 2 * 2, nat2set(4),]' 'nat2bits(3) == [0,0]' '[1,2] == [2,1]' '3 in [1,3]' '[1,2] | {3}' 'sum([2,2,2])'"
    gives $'{0,1,2}\n{1}\n0' "hfset eval 'big_union([[0],[1,2]])' '{x for (x, y) in [[1,0]]}' 'set2nat([])'"
    refuses 1 'pairs or sets' "hfset eval 'big_union([[0,1]])'"
    refuses 1 'not a list' "hfset eval 'size([1,1])'"
    refuses 1 'a list holds numbers' "hfset eval '[{1}]'"
    gives '{{},{1}}' "hfset apply powerset '{1}'"
    gives 1 'hfset help show | grep -c "Example: hfset show"'
    gives '[4,15,17,35,40]' 'hfset decode combination 1000000 --of 52 --take 5'
    gives '0 1 2 3 4 5' 'hfset list permutation --of 3 | hfset encode permutation --of 3 | xargs'
    gives "$(seq 0 50)" 'hfset list hyperset --count 51 --numbering compact -u 2 | hfset encode hyperset --numbering compact -u 2'
    gives 'compact hfs         1954197053' "hfset show 'hfs_ordinal(6)' | grep '^compact hfs'"
    refuses 1 '-u U' "hfset encode hfs '{0,1}'"
    refuses 1 '--numbering compact' "hfset encode hfs '{{{{{{{{}}}}}}}}'"
    refuses 2 '--numbering' 'hfset decode set 1 --numbering compact'
    gives $'{}\n{{}}\n{{{}}}\n{{{{}}}}\n{{},{{}}}' 'hfset list hfs --numbering size --count 5'
    gives $'0\n1\n{}\n{0}' 'hfset list hfs --numbering size -u 2 --count 4'
    gives '8 9 10 11 12 13' 'hfset list hfs --size 6 | hfset encode hfs --numbering size | xargs'
    gives "$(seq 140 141)" 'hfset list hfs --size 6 -u 2 --from 140 | hfset encode hfs --size 6 -u 2'
    gives '' 'hfset list hfs --size 0'
    gives 1 "hfset draw hfs 0x1\$(printf '0%.0s' {1..30}) --numbering size | grep -c digraph"
    refuses 1 'limit is 1000; --max-size raises' 'hfset list hfs --size 1001'
    refuses 1 'limit is 2; --max-size raises' "hfset encode hfs --numbering size --max-size 2 '{{{}}}'"
    refuses 1 'not one of' "hfset encode hfs --size 6 '{}'"
    refuses 1 '-u U' "hfset encode hfs --numbering size '{0}'"
    refuses 2 '--size is for hfs' 'hfset list set --size 2'
    refuses 2 '--size is for hfs' 'hfset list hfs --size 2 --numbering compact'
    refuses 2 '--numbering' 'hfset decode hyperset 1 --numbering size'
}

pictures() {
    local kind
    for kind in bits set hfs bitmerge hypergraph digraph dag hyperset; do
        gives 1 "hfset draw $kind 42 -u 3 | dot -Tsvg | grep -c '<svg'"
    done
    gives 1 "hfset draw hfs 42 -o '\$(touch x); -a.SVG' && grep -c '>42<' ./*.SVG && [[ ! -e x ]]"
    gives PNG 'echo 42 | hfset draw dag -o p.png && head -c 4 p.png | tail -c 3'
    # Labels of 30,103 digits.
    gives 1 "hfset draw dag 0x\$(printf 'f%.0s' {1..25000}) -u 0x1\$(printf '0%.0s' {1..25000}) | dot -Tsvg | grep -c '<svg'"
    gives 1 "hfset draw bitmerge 0x\$(printf 'f%.0s' {1..50000}) | dot -Grankdir=LR -Tsvg | grep -c '<svg'"
    gives 1 "hfset draw hfs 'hfs_ordinal(6)' -o six.svg && grep -c '>∅<' six.svg"
    gives 1 "hfset draw digraph '[[0,1]]' | grep -c 'v0 -> v1'"
    gives "$(hfset draw digraph '[[0,0],[0,1],[1,2]]')" "hfset draw digraph '{(0,0),(0,1)} ∪ {(1,2)}'"
    gives '>10000000000< >ann< >(1, 2)<' "hfset draw digraph '{(10**10, \"ann\"), (\"ann\", (1, 2))}' -o named.svg && grep -o '>1[0]*<\|>ann<\|>(1, 2)<' named.svg | paste -sd ' '"
    gives "$(hfset draw set 6)" "hfset draw set '{1} ∪ {2}'"
    refuses 1 'a set of pairs' "hfset draw digraph '{1} ∪ {2}'"
    gives "$(hfset draw hfs 42 -u 3)" 'hfset draw 42 -u 3'
    gives "$(hfset draw hfs 42)" 'echo 6*7 | hfset draw'
    gives "$(hfset draw hfs 25)" "hfset draw '5²'"
    gives "$(hfset draw hfs '{1, {2}}')" "hfset draw '{1, {2}}'"
    gives "$(hfset draw hyperset 'x = {x, 1}')" "hfset draw 'x = {x, 1}'"
    refuses 1 cycle "hfset draw hfs 'x = {x, 1}'"
    refuses 2 "no kind 'sets'" 'hfset draw sets 42'
    echo old >kept.svg
    refuses 1 'Graphviz is missing' "PATH=. '$program' draw hfs 42 -o kept.svg"
    gives old 'cat kept.svg'
    refuses 1 'cannot write' 'hfset draw hfs 42 -o missing/p.svg'
    refuses 2 '.svg' 'hfset draw hfs 42 -o p.txt'
}

shapes() {
    local graphs='unlabelled-graph --vertices' digraphs='unlabelled-digraph --vertices' format
    gives '[[1,2,3,4],[0,2],[0,1],[0],[0]]' "hfset decode $graphs 5 20"
    gives '[[0,1],[1],[0,2]]' "hfset decode $digraphs 3 50"
    gives 'B? B_ Bo Bw' "hfset list $graphs 3 --format graph6 | xargs"
    gives $'&@?\n&@_' "hfset list $digraphs 1 --format digraph6"
    gives $'2\n3\n1' "hfset encode $graphs 3 '[[2],[2],[0,1]]' Bw BG"
    for format in '' '--format graph6' '--format digraph6'; do
        gives "$(seq 0 1043)" "hfset list $graphs 7 $format | hfset encode $graphs 7"
        gives "$(seq 40 155)" "hfset list $graphs 6 --from 40 $format | hfset encode $graphs 6 $format"
    done
    gives "$(seq 0 103)" "hfset list $digraphs 3 --format digraph6 | hfset encode $digraphs 3 --file -"
    gives 3 "printf 'from,to\nann,bob\nbob,cy\n' | hfset encode $graphs 4 --file -"
    gives 1 "printf '\r\n>>graph6<<B_\r\n' | hfset encode $graphs 3"
    gives Cr "echo '[[1,2],[0,3],[0,3],[1,2]]' | hfset encode $graphs 4 --file - | hfset decode $graphs 4 --format graph6"
    gives 2 "echo '[[1,2],[0,3],[0,3],[1,2]]' | hfset encode $graphs 4 --file - --format lists"
    gives 'J_?????????' "hfset list $graphs 11 --from 1 --count 1 --format graph6"
    gives 3 "hfset draw $graphs 3 Bw | grep -c -e '->'"
    gives 1 "hfset draw $graphs 3 1 | grep -c dir=none"
    gives 4 "hfset draw $digraphs 2 '[[0,1],[0,1]]' | grep -c -e '->'"
    gives 1 "hfset draw $graphs 5 20 -o p.svg && grep -c '<svg' p.svg"
    refuses 1 '--max-elements' "hfset decode $graphs 11 0"
    refuses 1 'not below' "hfset decode $graphs 3 4"
    refuses 1 'of 3 vertices' "hfset encode $graphs 4 Bw"
    refuses 1 'no reverse' "hfset encode $graphs 2 '[[1],[]]'"
    refuses 2 '--vertices' 'hfset list unlabelled-graph'
    refuses 2 '--vertices' 'hfset list set --vertices 3'
    refuses 2 'at most 64' "hfset list $graphs 65"
    refuses 2 'graph6' "hfset list $digraphs 2 --format graph6"
}

million_bits() {
    local kind
    { printf '0x1%0250000d' 0 && echo ' 2008'; } | hfset apply sample_below >number
    (($(wc -c <number) > 301000)) || fail 'the number is short'
    for kind in set hfs bitmerge hypergraph digraph; do
        gives '' "hfset decode $kind <number | hfset encode $kind | cmp - number"
    done
}

# In a console block, each line after "$ " must print the lines below it.
manual() {
    local line command='' expected='' count=0
    while IFS= read -r line; do
        if [[ $line == '$ '* || $line == '```'* ]]; then
            [[ -z $command ]] || gives "${expected%$'\n'}" "$command </dev/null"
            command='' expected=''
            [[ $line == '```'* ]] || command="{ ${line#$ }; }" count=$((count + 1))
        else
            expected+=$line$'\n'
        fi
    done < <(sed -n '/^```console/,/^```$/p' "$docs"/*.md "$docs"/*/*.md)
    ((count > 0))
}

"$2" || fail "$2 ended early"
exit $((failures > 0))
