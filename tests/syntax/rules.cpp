#include <initializer_list>

#include "helpers/common.hpp"

namespace semrange::test {
BOOST_AUTO_TEST_SUITE(syntax_rules)

// One case for each rule of the BNF: its sentences with what they become, and near misses.

using Readings = std::initializer_list<std::pair<const char*, const char*>>;

void check_rule(Readings readings, const Texts& misses) {
  for (const auto& [text, desugared] : readings) {
    BOOST_TEST_CONTEXT(text) {
      BOOST_TEST(*in_bnf(text));
      BOOST_TEST(shown(Range::parse(text)) == desugared);
    }
  }
  for (const std::string& text : misses) {
    BOOST_TEST_CONTEXT(text) {
      BOOST_TEST(!*in_bnf(text));
      BOOST_TEST(!Range::parse(text));
    }
  }
}

BOOST_AUTO_TEST_CASE(rule_range_set) {
  check_rule({{"1.0.0||2.0.0||3.0.0", "1.0.0||2.0.0||3.0.0"},
              {"1.0.0||", "*"},
              {"* || 1.0.0-rc", "*"},
              {">* || 1.0.0", "1.0.0"}},
             {"1,2"});
}

BOOST_AUTO_TEST_CASE(rule_logical_or) {
  check_rule({{"1.0.0   ||  2.0.0", "1.0.0||2.0.0"}}, {"1 | 2", "1 | | 2", "1 ||| 2"});
}

BOOST_AUTO_TEST_CASE(rule_range) {
  check_rule({{"", "*"}, {">1.0.0 <2.0.0 >1.0.0", ">1.0.0 <2.0.0"}}, {">1<2", "1 - 2 <3"});
}

BOOST_AUTO_TEST_CASE(rule_hyphen) {
  check_rule(
      {{"1 - 2", ">=1.0.0 <3.0.0-0"}, {"* - 2.0.0-rc", "<=2.0.0-rc"}, {"1.2.3-a - x", ">=1.2.3-a"}},
      {"1 -2", "1- 2", "1 - ", "^1 - 2", "1 - 2 - 3"});
}

BOOST_AUTO_TEST_CASE(rule_simple) {
  check_rule({{"1.2.3", "1.2.3"}, {"1.2", ">=1.2.0 <1.3.0-0"}}, {"!1", "^~1"});
}

BOOST_AUTO_TEST_CASE(rule_primitive) {
  check_rule({{"<1.2.3", "<1.2.3"},
              {"<=1", "<2.0.0-0"},
              {">1", ">=2.0.0"},
              {">=0.0.0", "*"},
              {"=1.2.3", "1.2.3"},
              {"<x", "<0.0.0-0"}},
             {">", "=>1", "<>1", ">>1"});
}

BOOST_AUTO_TEST_CASE(rule_partial) {
  check_rule({{"3", ">=3.0.0 <4.0.0-0"}, {"3.4.x", ">=3.4.0 <3.5.0-0"}},
             {"1.", ".1", "1..2", "1.2.3.4", "1.2-rc"});
}

BOOST_AUTO_TEST_CASE(rule_xr) {
  check_rule({{"x", "*"}, {"X.x.*", "*"}, {"1.*", ">=1.0.0 <2.0.0-0"}},
             {"y", "xx", "1x", "1.2.3*"});
}

BOOST_AUTO_TEST_CASE(rule_nr) {
  check_rule({{"0.10.9090", "0.10.9090"}}, {"00", "01", "-1", "1e3"});
}

BOOST_AUTO_TEST_CASE(rule_tilde) {
  check_rule({{"~0.0.1", ">=0.0.1 <0.1.0-0"}, {"~9.x", ">=9.0.0 <10.0.0-0"}, {"~*", "*"}},
             {"~", "~~1", "1~"});
}

BOOST_AUTO_TEST_CASE(rule_caret) {
  check_rule({{"^0.0.0", "<0.0.1-0"},
              {"^0.9", ">=0.9.0 <0.10.0-0"},
              {"^99.1.1-a", ">=99.1.1-a <100.0.0-0"},
              {"^x", "*"}},
             {"^", "^^1", "^>1"});
}

BOOST_AUTO_TEST_CASE(rule_qualifier) {
  check_rule({{"1.2.3-a+b", "1.2.3-a"}, {"1.2.3+b-a", "1.2.3"}}, {"1.2.3a", "1.2.3+a+b"});
}

BOOST_AUTO_TEST_CASE(rule_pre) { check_rule({{"1.2.3--", "1.2.3--"}}, {"1.2.3-", "1.2.3-+b"}); }

BOOST_AUTO_TEST_CASE(rule_build) { check_rule({{"1.2.3+001", "1.2.3"}}, {"1.2.3+", "+1.2.3"}); }

BOOST_AUTO_TEST_CASE(rule_parts) {
  check_rule({{"1.2.3-a.1.x", "1.2.3-a.1.x"}}, {"1.2.3-a.", "1.2.3-.a", "1.2.3-a..b"});
}

BOOST_AUTO_TEST_CASE(rule_part) {
  check_rule({{"1.2.3-0", "1.2.3-0"}, {"1.2.3-00v-Xz", "1.2.3-00v-Xz"}},
             {"1.2.3-a_b", "1.2.3-\u00E9"});
}

BOOST_AUTO_TEST_CASE(sentences_that_npm_refuses) {
  for (const char* text : {"1.x.3", "1.2.3-01"}) {
    BOOST_TEST(*in_bnf(text));
    BOOST_TEST(!Range::parse(text));
  }
}

BOOST_AUTO_TEST_CASE(a_doubled_equals_sign_is_read_where_npm_reads_it) {
  BOOST_TEST(shown(Range::parse("==20")) == ">=20.0.0 <21.0.0-0");
  BOOST_TEST(shown(Range::parse("==1.2.x || = =v3.4")) == ">=1.2.0 <1.3.0-0||>=3.4.0 <3.5.0-0");
  BOOST_TEST(Range::parse("==1.2.3").error().suggestion == "=1.2.3");
  BOOST_TEST(!Range::parse("== 1.2"));
  BOOST_TEST(shown(Range::parse("==1.2.3", loose)) == "1.2.3");
}

BOOST_AUTO_TEST_CASE(what_npm_reads_beyond_the_bnf) {
  for (const char* text :
       {" ~1.2\t", "~ 1.2", "~> 1.2", "~=1.2", "v1.2", "1.2+b", "= 1.2", "\uFEFF1.2\u3000"}) {
    BOOST_TEST(!*in_bnf(text), text);
    BOOST_TEST(shown(Range::parse(text)) == ">=1.2.0 <1.3.0-0");
  }
  BOOST_TEST(shown(Range::parse(">=01.2.3beta and 1.x.3 <2", loose)) == ">=1.2.3-beta <2.0.0-0");
  BOOST_TEST(shown(Range::parse("junk || 1.0.0", loose)) == "1.0.0");
}

BOOST_AUTO_TEST_SUITE_END()
}  // namespace semrange::test
