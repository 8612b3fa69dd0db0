#include <random>

#include "helpers/common.hpp"
#include "shape/shape.hpp"

namespace semrange::test {
BOOST_AUTO_TEST_SUITE(support_block)

using detail::Word;

template <class Block>
std::vector<Word> all_results(Block a, Block b) {
  const Block numbers = (a & a.between('0', '9')).eight_digit_numbers();
  std::vector<Word> results = {numbers.low(), numbers.high(), a.between('0', '9').bits(),
                               a.negative().bits()};
  for (const Block block : {a, a.between('0', '9'), a.between('a', 'z'), a.equal('|'), a.negative(),
                            a.without(b), a & b, a | b, a + b, detail::blanked(a)}) {
    results.insert(results.end(), {block.low(), block.high()});
  }
  return results;
}

BOOST_AUTO_TEST_CASE(the_vector_and_its_plain_twin_agree) {
  std::mt19937_64 random(1);
  for (int i = 0; i < 20000; ++i) {
    // Every other block is nearly all digits, or letters, so that it has runs.
    const Word kept = detail::each_byte(i % 2 == 0 ? 0xFF : i % 4 == 1 ? 0x0F : 0x5F);
    const Word added = detail::each_byte(i % 2 == 0 ? 0 : i % 4 == 1 ? 0x30 : 0x20);
    const Word low = (random() & kept) | added;
    const Word high = (random() & kept) | added;
    const Word other = random();
    BOOST_TEST_REQUIRE((all_results<detail::Block>({low, high}, {other, low}) ==
                        all_results<detail::PlainBlock>({low, high}, {other, low})));
  }
}

BOOST_AUTO_TEST_CASE(each_word_of_digits_is_one_number) {
  const detail::Words words("2024031799999999");
  const detail::Block numbers = detail::block_from(words, 0).eight_digit_numbers();
  BOOST_TEST(numbers.low() == 20240317U);
  BOOST_TEST(numbers.high() == 99999999U);
}

BOOST_AUTO_TEST_CASE(each_byte_has_its_own_bit) {
  const detail::Words words("1a2b\xB1.|||90:/0123");
  BOOST_TEST(detail::block_from(words, 0).between('0', '9').bits() == 0b1110'0110'0000'0101U);
}

BOOST_AUTO_TEST_SUITE_END()
}  // namespace semrange::test
