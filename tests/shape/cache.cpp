#include <thread>

#include "helpers/common.hpp"
#include "helpers/generator.hpp"
#include "helpers/uncached.hpp"
#include "shape/cache.hpp"

namespace semrange::test {
BOOST_AUTO_TEST_SUITE(shape_cache)

std::string shape_of(std::string text) {
  const std::size_t size = text.size();
  text.resize(size + sizeof(detail::Word));
  for (std::size_t at = 0; at < size; at += sizeof(detail::Word)) {
    detail::store(detail::blanked(detail::Block(detail::load<detail::Word>(&text[at]), 0)).low(),
                  &text[at]);
  }
  return text.substr(0, size);
}

BOOST_AUTO_TEST_CASE(blanking) {
  BOOST_TEST(shape_of("^4.17.0") == "^1.11.0");
  BOOST_TEST(shape_of("v007.x.") + shape_of("20-beta2") + shape_of(".0") == "v001.x.11-aaaaa.0");
  BOOST_TEST(shape_of("^1.2.30000") == "^1.1.11100");
}

/// Returns whether it is a range.
bool check_against_antlr_alone(const std::string& text, Options options, const std::string& probe) {
  const Exactly exact(text);
  const Result<Range> cached = Range::parse(exact.text(), options);
  const Result<Range> uncached = parse_uncached(text, options);
  BOOST_TEST_CONTEXT(text << " and " << probe) {
    BOOST_TEST_REQUIRE(shown(cached) == shown(uncached));
    BOOST_TEST((cached ? *cached == *uncached : cached.error() == uncached.error()));
    const bool expected = uncached && uncached->contains(version(probe));
    BOOST_TEST(satisfies(probe, exact.text(), options) == expected);
    BOOST_TEST((cached && cached->contains(version(probe))) == expected);
    BOOST_TEST((!cached || equivalent(*cached, *uncached)));
  }
  return cached.has_value();
}

BOOST_AUTO_TEST_CASE(cached_and_uncached_give_the_same_results_and_errors) {
  Generator generator(5);
  for (int i = 0; i < 5000; ++i) {
    const Options options = generator.options();
    const std::string first = i % 2 == 0 ? generator.range() : generator.soup();
    // The repeat finds what the first has left in the cache.
    for (const std::string& text : {first, first, generator.relettered(first)}) {
      check_against_antlr_alone(
          text, options,
          generator.one_of({"0.0.0", "1.0.0", "1.2.2", "2.0.0", "2.1.0", "1.1.1-a"}));
    }
  }
}

BOOST_AUTO_TEST_CASE(they_agree_at_every_length_around_the_limits) {
  Generator generator(10);
  int valid = 0;
  for (std::size_t i = 0; i < 3000; ++i) {
    std::string last = generator.digits(i % 3 == 0 ? 17 : 9) + '.' +
                       generator.digits(i % 5 == 0 ? 17 : 9) + '.' + generator.digits(16);
    const std::size_t length = i % 40 == 1 ? 200 + generator.below(55) : generator.below(30);
    last += i % 2 == 0 ? "" : '-' + generator.identifiers(length);
    std::string first =
        generator.one_of({"", "", ">=1.2.3 ", ">1.0.0-a ", "1 - ", "^3 ||", "1||2||"});
    first += generator.one_of({"", "^", "~", "<", "<=", ">"}) + last;
    const std::size_t size = i % 50 == 0 ? detail::max_shape_length - 20 + i / 50 : i % 41;
    first.insert(0, size - std::min(size, first.size()), ' ');
    const Options options = generator.options();
    const std::string probe = Version::parse(last).value_or({}).to_string();
    for (const std::string& text : {first, first, generator.relettered(first)}) {
      valid += check_against_antlr_alone(text, options, probe) ? 1 : 0;
    }
  }
  BOOST_TEST(valid > 5000);
}

std::string hash_from(Generator& generator, std::size_t length, std::string_view alphabet) {
  std::string hash;
  while (hash.size() < length) {
    hash += alphabet[generator.below(alphabet.size())];
  }
  return hash;
}

BOOST_AUTO_TEST_CASE(they_agree_on_long_identifiers_in_any_place) {
  Generator generator(11);
  int valid = 0;
  for (int i = 0; i < 4000; ++i) {
    const std::string hash = hash_from(generator, 5 + generator.below(6),
                                       generator.one_of({"0123456789abcdef", "001", "0xv-", "x1"}));
    const std::string text =
        generator.one_of({"", "^", ">= ", "1 - ", "1 -", "1.0.0-", "1 || ~", "2 >=2.0.0 ", "a"}) +
        generator.one_of({"1.2.3-", "1.2.3+", "1.2.3-rc.", "1.2-", "1.x.x-", "1.2.3", "-", ""}) +
        hash + generator.one_of({"", "", ".0", ".01", "+b", " <2", " - 3", " = 2", ".2.3", "_"});
    const std::string probe = Version::parse("1.2.3-" + hash).value_or({}).to_string();
    const Options options = generator.options();
    for (int visit = 0; visit < 2; ++visit) {
      valid += check_against_antlr_alone(text, options, probe) ? 1 : 0;
    }
  }
  BOOST_TEST(valid > 2000);
}

BOOST_AUTO_TEST_CASE(they_agree_on_comparators_that_may_be_repeats) {
  for (const std::string first : {"2", ">=2", ">=2.0.0", "^2.1", "<3", "<=2", ">1", "~2.0.1-a"}) {
    for (const char* second : {" >=2", " >=2.1", " >=3.0", " 2.x", " <3.0.0-0", " >=2.0.1-b"}) {
      check_against_antlr_alone(first + second, {}, "2.1.0");
      check_against_antlr_alone(first + second, {}, "2.0.1-a");
    }
  }
}

BOOST_AUTO_TEST_CASE(they_agree_on_sets_that_npm_folds_alone_or_beside_others) {
  const Texts pieces = {"",         "*",         ">*",        "<0",       "<0.0.0",
                        "<0.0.0-0", "<0.0.0-00", "<=0.0.0-0", "<0.0.1-0", "1.2",
                        ">=1.2",    ">=1.3",     ">1.0.0-a",  ">1.0.0-b", "<99999999999999999"};
  for (const Options options : {Options{}, loose, Options{.edition = Edition::v5}}) {
    for (const std::string& first : pieces) {
      for (const std::string& second : pieces) {
        const std::string set = (first + ' ').append(second);
        for (const std::string& text : {set, set, set + " >=1.2", set + "||1.2", "1.2||" + set}) {
          check_against_antlr_alone(text, options, "1.2.0");
        }
      }
    }
  }
}

BOOST_AUTO_TEST_CASE(they_agree_on_bars_in_every_place) {
  int valid = 0;
  for (std::size_t place = 0; place < 90; ++place) {
    for (const std::string bars : {"|", "||", "|||", "||||", "| ", "| |", "||2||"}) {
      for (const char* end : {"", "3", "^3.0.0 || ^4.0.0"}) {
        const std::string first = place == 0 ? "" : std::string(place - 1, ' ') + '1';
        valid += check_against_antlr_alone(first + bars + end, {}, "3.0.0") ? 1 : 0;
        check_against_antlr_alone(first + bars + end, {}, "1.0.0");
      }
    }
  }
  BOOST_TEST(valid == 90 * 3 * 3);
}

const detail::KnownShape* known(std::string_view text, Options options = {}) {
  return detail::learn(text, options);
}

BOOST_AUTO_TEST_CASE(numbers_of_up_to_fifteen_digits_have_a_flat_plan) {
  for (const char* text : {"^20240317.0.0", "~4.20240925.0", "0.1.20240317091530",
                           "^999999999999999.999999999999999.999999999999999"}) {
    BOOST_TEST(known(text)->flat.has_value(), text);
  }
  BOOST_TEST(!known("^1000000000000000.0.0")->flat.has_value());
}

BOOST_AUTO_TEST_CASE(each_everyday_kind_has_a_flat_plan) {
  for (const char* text : {"*", "^4.17.0", "^1.0.30001157", "^7.0.0-beta.44", ">= 7.24.0 <7.24.7",
                           " ^16 ", "2 >=2.14", ">=5.0.3 >=4.2.1", ">1 <3 ~2.1", ">=1.2.3 <0"}) {
    BOOST_TEST(known(text)->flat.has_value(), text);
  }
}

/// Learns ever-new shapes until the thread has moved to a new table.
void fill_the_table() {
  static unsigned index = 0;
  std::size_t before = 0;
  do {
    before = detail::thread_table == nullptr ? 0 : detail::thread_table->size();
    std::string text;
    for (unsigned bit = 0; bit < 14; ++bit) {
      text += (index >> bit & 1U) == 0 ? "~1 " : "^1 ";
    }
    ++index;
    known(text);
    BOOST_TEST_REQUIRE(detail::thread_table->bytes() <= detail::ShapeTable::max_bytes);
  } while (detail::thread_table->size() > before && index < 5000);
}

BOOST_AUTO_TEST_CASE(new_shapes_stay_within_the_bound) {
  fill_the_table();
  BOOST_TEST(detail::thread_table->size() == 1U);
}

BOOST_AUTO_TEST_CASE(one_entry_serves_a_shape_valid_or_not) {
  fill_the_table();
  for (const char* text : {"^4.17.0", "^9.20.0", "^1.2.", "^3.4."}) {
    known(text);
  }
  BOOST_TEST(detail::thread_table->size() == 1U + 2U);
  BOOST_TEST(known("^5.6.")->plan.fault.has_value());
  known("^4.17.0", loose);
  BOOST_TEST(detail::thread_table->size() == 1U + 3U);
}

BOOST_AUTO_TEST_CASE(hashes_do_not_multiply_shapes) {
  fill_the_table();
  Generator generator(12);
  for (int i = 0; i < 500; ++i) {
    const auto hash = [&](std::size_t length) {
      return hash_from(generator, length, "123456789abcdef");
    };
    for (const std::string& text :
         {"0.0.0-" + hash(40), "1.0.0+sha." + hash(7), "^19.1.0-canary-" + hash(8) + "-20251001"}) {
      BOOST_TEST_REQUIRE(Range::parse(text).has_value());
    }
  }
  BOOST_TEST(detail::thread_table->size() == 1U + 3U);
}

BOOST_AUTO_TEST_CASE(a_shape_is_learnt_once_for_the_process) {
  fill_the_table();
  const detail::KnownShape* elsewhere = nullptr;
  std::thread([&] { elsewhere = detail::learn("~1.22.333", {}); }).join();
  BOOST_TEST(detail::recall(detail::Words("~4.55.666"), {}) == elsewhere);
}

BOOST_AUTO_TEST_SUITE_END()
}  // namespace semrange::test
