// Characters and flags whose plain reading would give another codec than their writer meant.

#include "data/listing.hpp"

namespace text_and_flags {

enum class mode : int { read = 1, write = 4, top = 1 << 31 };
enum class only_top : std::int64_t { top = INT64_MIN };
enum plain_mode { plain_read = 1, plain_top = 1 << 31 };

} // namespace text_and_flags

TEST_CASE("text is refused where its bytes are not its characters", "[data]") {
    const std::string text = "caf\xc3\xa9";
    CHECK_REFUSED(domain_error, "std::vector<char>", arrangements_of(text));
    CHECK_REFUSED(domain_error, "multi-byte", arrangements_of("caf\xc3\xa9", 2));
    CHECK_REFUSED(domain_error, "multi-byte", combinations_of<int>(text.c_str(), 2));
    CHECK_REFUSED(domain_error, "multi-byte", arrangements_of<int>(u8"caf\u00e9"));
    CHECK_REFUSED(domain_error, "multi-byte", arrangements_of<int>(u"a\U0001f600"));
    CHECK_REFUSED(domain_error, "multi-byte", choice_of<int>(text));
    CHECK_REFUSED(domain_error, "strings_matching", string_of(text));
    CHECK_REFUSED(domain_error, "multi-byte", string_of(text, 1, 2));
    CHECK(arrangements_of<int>(U"caf\u00e9").count() == 24);
    CHECK(string_of("\x80\xe9\xff", 1, 1).count() == 3);

    // A vector gives the codes that the text gave in 0.4.0.
    const std::vector<char> bytes(text.begin(), text.end());
    CHECK(arrangements_of(bytes).encode(text) == 25);
    CHECK(arrangements_of<int>(bytes).count() == 120);
    CHECK(arrangements_of(bytes, 2).count() == 20);
    CHECK(combinations_of(bytes, 2).count() == 10);
    CHECK(string_of(bytes, 1, 2).count() == 30);
}

TEST_CASE("an alphabet that looks like a range is refused", "[data]") {
    for (const char* const alphabet : {"0-9", "a-z", "_A-F", "xyz0-1"}) {
        CHECK_REFUSED(domain_error, "strings_matching", string_of(alphabet));
        CHECK_REFUSED(domain_error, "std::vector<char>", string_of(alphabet, 1, 2));
    }
    CHECK_REFUSED(domain_error, "a-z", choice_of<int>("a-z"));
    for (const char* const alphabet : {"-09", "09-", "9-0", "A-z", "9-a", "+-/"}) {
        CHECK(string_of(alphabet, 1, 1).count() == 3);
    }
    CHECK(arrangements_of("a-z").count() == 6);
    CHECK(string_of(std::vector{'0', '-', '9'}).encode("9-") == 11); // As "0-9" in 0.4.0.
}

TEST_CASE("a range of char is the same whether or not char has a sign", "[data]") {
    const auto chars = between('\x20', '\xff');
    const auto bytes = between(std::uint8_t{0x20}, std::uint8_t{0xff});
    REQUIRE(chars.count() == 224);
    for (unsigned code = 0; code < 224; ++code) {
        REQUIRE(chars.decode(code) == static_cast<char>(0x20 + code));
        REQUIRE(chars.encode(chars.decode(code)) == code);
        REQUIRE(size_of(chars, chars.decode(code)) == size_of(bytes, bytes.decode(code)));
    }
    CHECK_THROWS_AS(chars.encode('\x1f'), domain_error);
    CHECK(by_size(between('\0', '\xff')).decode(200) == '\xc8');
    CHECK(between(32, '\xff').count() == 224);
    CHECK(between<int>(32, '\xff').count() == 224);
    CHECK(between('z', 'a').count() == 0);
    CHECK(between('\xff', '\x80').count() == 0);
    CHECK(between(std::int8_t{32}, std::int8_t{-1}).count() == 0);
    CHECK(between('\xf0', '\x10').count() == (std::is_signed_v<char> ? 33 : 0));
}

TEST_CASE("the sign bit is an enum's last flag", "[data]") {
    using namespace text_and_flags;
    CHECK(flags_of<mode>().count() == 8);
    CHECK(flags_of<mode>().decode(4) == mode::top);
    CHECK(flags_of<mode>().encode(mode::write) == 2);
    CHECK(flags_of<only_top>().decode(1) == only_top::top);
    CHECK(flags_of<plain_mode>().encode(plain_top) == 2);
    CHECK(codec_for<mode>().encode(mode::write) == 1);

    // The changelog's call for the codes of 0.4.0.
    const auto old = pair_of(below(3), compose(below(4), flags_of<mode>()));
    CHECK(old.encode({2, mode::write}) == 10);
    CHECK(by_size(old).encode({2, mode::write}) == 10);
}
