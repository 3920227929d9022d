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

test_catch2() {
    for name in 'a CHECK fails' 'a REQUIRE fails' 'an isolated CHECK fails'; do
        run "$name"
        ((status != 0)) || fail "it passed: $name"
        has 'failed on 1000000, shrunk to size 21' '{.replay = "rHUOKO0"}' 'catch2_test.cpp:' '( n < 1000000 )' '1000000 (0xf4240) < 1000000' 'n := 1000000'
        has_times 1 'FAILED'
        has_times 1 'n := '
    done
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
