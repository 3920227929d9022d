#!/usr/bin/env bash
# Runs checks that crash or fail, and reads what they print.
# Usage: output_test.sh PROGRAM GROUP
set -u
program=$1
ulimit -c 0

fail() {
    printf 'FAILED: %s\n%s\n' "$1" "$output"
    exit 1
}

run() {
    output=$("$program" "$@" 2>&1)
    status=$?
}

# The texts must follow each other in this order.
has() {
    local rest=$output text
    for text; do
        [[ $rest == *"$text"* ]] || fail "expected: $text"
        rest=${rest#*"$text"}
    done
}

has_times() { [[ $(grep -cF -- "$2" <<<"$output") == "$1" ]] || fail "expected $1 times: $2"; }

replay='; to try its value again, pass {.replay = "r201"}'

reports() {
    run "$1"
    ((status != 0)) || fail "$1 did not die"
    has "hfset: $2$replay" 'hfset: the value was {0, -1}'
    has_times 2 'hfset: '
}

test_crashes() {
    reports abort 'SIGABRT in a property'
    ((status == 134)) || fail "the status is $status"
    reports segfault 'SIGSEGV in a property'
    reports overflow 'SIGSEGV in a property'
    reports overflow_on_thread 'SIGSEGV in a property'
    reports own_handler 'SIGABRT in a property'
    ((status == 42)) || fail "the program's handler did not run"
    run broken_heap
    has "$replay" 'hfset: the value could not be printed'
    reports exit 'a call of exit in a property'
    reports exit_on_thread 'a call of exit on another thread, while a property ran'
    run afterward
    has_times 0 'hfset: '
}

test_threads() {
    run threads_pass
    ((status == 0)) || fail "the status is $status"
    has passed restored
    reports among_threads 'SIGABRT in a property'
    reports helper_thread 'SIGABRT on another thread, while a property ran'
}

# Each helper holds the output open, so reading it to its end waits for all of them.
test_processes() {
    run hang_with_helper
    has helper 'failed on {0, -1}' 'it hung'
    ((SECONDS < 30)) || fail "a helper survived the hang"

    local name from_job job
    for name in INT TERM KILL; do
        exec {from_job}< <(echo "$BASHPID" && exec env --default-signal "$program" wait_with_helper 2>&1)
        read -r -u "$from_job" job
        read -r -u "$from_job" output
        has helper
        kill "-$name" "$job"
        output=$(cat <&"$from_job")
        ((SECONDS < 30)) || fail "a helper survived SIG$name"
        [[ $name == KILL ]] || has "hfset: SIG$name in a property$replay" 'hfset: the value was {0, -1}'
    done

    run suspended
    has 'passed 100 values'
}

# For clang_scenes.cpp.
test_clang() {
    local folder
    folder=$(mktemp -d)
    for name in after_check inside_check; do
        rm -f "$folder"/crash-*
        SCENE=$name run -runs=100 "-artifact_prefix=$folder/"
        has heap-buffer-overflow
        compgen -G "$folder/crash-*" >/dev/null || fail "libFuzzer kept no input of $name"
    done
    has 'hfset: the value was true'
    rm -r "$folder"
    SCENE=floats run -runs=1
    has 'failed on 5e-324,' 'failed on 1e-45f,' 'failed on inf,' 'failed on nan,'
    SCENE=undefined run -runs=1
    has 'signed integer overflow' 'failed on 2147483647,' 'UBSan reported undefined behaviour'
}

# For a build with ASan and UBSan.
test_sanitizers() {
    reports heap_overflow "a sanitizer's report in a property"
    has heap-buffer-overflow
    run past_view
    has heap-buffer-overflow 'hfset: the value was ""'
    reports integer_overflow "a sanitizer's report in a property"
    has 'signed integer overflow'
    reports segfault 'SIGSEGV in a property'
    has "$replay" 'AddressSanitizer: SEGV on unknown address 0x000000000008'
}

test_environment() {
    HFSET_CHECK_SECONDS='' run counts
    has_times 0 'passed all'
    HFSET_CHECK_SECONDS=600.5 run counts
    has 'passed all 256 values' 'passed 1 value: all up to size 0' 'passed the replayed value'
    HFSET_CHECK_SECONDS=1m run counts
    has 'HFSET_CHECK_SECONDS must be a number of seconds'
}

fails_with() {
    run "$1"
    ((status != 0)) || fail "it passed: $1"
    has "${@:2}"
}

test_catch2() {
    for name in 'a CHECK fails' 'a REQUIRE fails' 'an isolated CHECK fails' 'an ignored CHECK fails' 'an ignored isolated CHECK fails'; do
        fails_with "$name" 'failed on 1000000, shrunk to size 21' '{.replay = "rHUOKO0"}' 'catch2_test.cpp:' '( n < 1000000 )' '1000000 (0xf4240) < 1000000' 'n := 1000000'
        has_times 1 'FAILED'
        has_times 1 'n := '
    done
    fails_with 'a CHECK on a thread fails' 'failed on 13' '13 != 13'
    fails_with 'a section is inside' 'SECTION' 'put it outside'
    fails_with 'a section is isolated' 'SECTION' 'put it outside'
    fails_with 'a generator is isolated' 'GENERATE' 'put it outside'
    fails_with 'a generator is inside' '2 == 1'
    fails_with 'a check is inconclusive' 'inconclusive, as no value was checked'
    run 'HFSET_CHECK_ALL passes if the assertions do'
    has 'catch2_test.cpp:' ': passed all 10 values'
    run 'a property returns false'
    has 'failed on true, a smallest counterexample' 'the test goes on'
    run 'a property aborts'
    has 'hfset: the value was true' 'fatal error condition'
    run 'an isolated property aborts'
    has 'last words on 1000000' 'failed on 1000000' 'SIGABRT'
    has_times 2 'last words'
    has_times 0 'fatal error condition'
}

"test_$2"
