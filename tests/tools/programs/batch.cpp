#include "programs/semrange/batch.hpp"
#include "helpers/common.hpp"
#include "helpers/osv.hpp"
#include "helpers/shell.hpp"

namespace semrange::test {
BOOST_AUTO_TEST_SUITE(tools_programs_batch)

using tools::reply_to;

std::string call(const std::string& fn, const std::string& args,
                 const std::string& options = "{}") {
  return reply_to(R"({"fn":")" + fn + R"(","args":[)" + args + R"(],"options":)" + options + '}');
}

std::string result(const std::string& json) { return R"({"result":)" + json + '}'; }
std::string error(const std::string& message) { return R"({"error":")" + message + R"("})"; }

BOOST_AUTO_TEST_CASE(results_have_node_semvers_types) {
  BOOST_TEST(call("valid", R"("v1.2.3+b")") == result(R"("1.2.3")"));
  BOOST_TEST(call("valid", R"("x")") == result("null"));
  BOOST_TEST(call("prerelease", R"("1.2.3-a.1")") == result(R"(["a",1])"));
  BOOST_TEST(call("prerelease", R"("1.2.3")") == result("null"));
  BOOST_TEST(call("inc", R"("1.2.3","prepatch","rc",false)") == result(R"("1.2.4-rc")"));
  BOOST_TEST(call("inc", R"("1.2.3","prepatch",null,"1")") == result(R"("1.2.4-1")"));
  BOOST_TEST(call("toComparators", R"("~1 || 3.0.0")") ==
             result(R"([[">=1.0.0","<2.0.0-0"],["3.0.0"]])"));
  BOOST_TEST(call("outside", R"("2.0.0","^1",">")") == result("true"));
  BOOST_TEST(call("upperBound", R"("^1")") == result(R"("<2.0.0-0")"));
  BOOST_TEST(call("subsetWitness", R"("^1","~1.0")") == result(R"("1.1.0")"));
}

BOOST_AUTO_TEST_CASE(options) {
  BOOST_TEST(call("validRange", R"("1.x")", R"({"includePrerelease":true})") ==
             result(R"(">=1.0.0-0 <2.0.0-0")"));
  BOOST_TEST(call("validRange", R"("01.x")", R"({"edition":5,"loose":true})") ==
             result(R"(">=1.0.0 <2.0.0")"));
  BOOST_TEST(call("coerce", R"("1 2")", R"({"rtl":true})") == result(R"("2.0.0")"));
}

BOOST_AUTO_TEST_CASE(node_semvers_lesser_spellings) {
  BOOST_TEST(call("compareLoose", R"("01.0.0","1.0.1")") == result("-1"));
  BOOST_TEST(call("compareIdentifiers", R"("10",9)") == result("1"));
  BOOST_TEST(call("compareIdentifiers", R"(10,"a")") == result("-1"));
  BOOST_TEST(call("rcompareIdentifiers", R"("a","b")") == result("1"));
  BOOST_TEST(call("inc", R"("1.2.3","prerelease",false,"1")") == result(R"("1.2.4-1")"));
  BOOST_TEST(call("valid", R"("01.2.3")", "true") == result(R"("1.2.3")"));
  BOOST_TEST(call("valid", R"("01.2.3")", "false") == result("null"));
  BOOST_TEST(call("sort", R"(["2.0.0","v1.0.0+b"])") == result(R"(["v1.0.0+b","2.0.0"])"));
}

BOOST_AUTO_TEST_CASE(any_number_of_ranges) {
  BOOST_TEST(call("intersection", R"(">=14",">=16 <22","^18 || ^22")") == result(R"("^18.0.0")"));
  BOOST_TEST(call("union", R"(["1","3","2"])") == result(R"(">=1.0.0 <4.0.0")"));
  BOOST_TEST(call("union", "") == error("'union' takes 1 or more arguments, not 0"));
}

BOOST_AUTO_TEST_CASE(intervals_are_read) {
  BOOST_TEST(call("fromIntervals", R"j("[1.0.0,1.3.1)")j") == result(R"(">=1.0.0 <1.3.1")"));
}

BOOST_AUTO_TEST_CASE(githubs_notation_is_a_list) {
  BOOST_TEST(call("toGithub", R"("<1.0.0 || 2.0.0")") == result(R"(["< 1.0.0","= 2.0.0"])"));
}

BOOST_AUTO_TEST_CASE(an_advisory_is_read_from_a_text_or_an_entry) {
  BOOST_TEST(
      call("readAdvisory", R"("< 1.2")") ==
      result(R"({"range":"<1.2.0","fixes":["1.2.0"],"doubts":[],"otherReading":"<1.2.0-0"})"));
  BOOST_TEST(has(call("readAdvisory", R"({"ranges":[{"type":"GIT"}],"versions":["1.0.0"]})"),
                 R"({"range":"1.0.0","fixes":[],"doubts":["ranges: there are only GIT)"));
}

BOOST_AUTO_TEST_CASE(a_verdict_is_given_on_a_version_or_a_range) {
  const std::string both = R"(["<1.4.2",)" + osv::entry("a", osv::between("1.4.2", "1.4.5")) + "],";
  BOOST_TEST(
      call("affected", both + R"("^1.4")") ==
      result(
          R"({"verdict":"affected","advisories":[0],"version":"1.4.0","interval":"<1.4.2","fix":"1.4.2",)"
          R"("fixAffectedBy":1,"upgrade":"1.4.5","isUpgradeClear":true})"));
  BOOST_TEST(has(call("affected", both + R"("1.4.5-rc")"), R"("affected","advisories":[1])"));
  BOOST_TEST(has(call("affected", both + R"("1.4.5")"), R"("notAffected","advisories":[])"));
  BOOST_TEST(has(call("affected", R"([">1.2"],"1.2.5")"), R"("unknown","advisories":[0])"));
}

BOOST_AUTO_TEST_CASE(no_verdict_is_given_on_bad_arguments) {
  for (const char* arguments : {R"("<1","1.0.0")", R"([1],"1.0.0")", R"(["<1.2.3.4"],"1.0.0")",
                                R"([],"latest")", R"([{"affected":[]}],"1.0.0")"}) {
    BOOST_TEST(call("affected", arguments).starts_with(R"({"error")"), arguments);
  }
}

BOOST_AUTO_TEST_CASE(an_entry_that_is_not_read_whole_clears_nothing) {
  for (const std::string& entry :
       {osv::entry("a", osv::between("0", "1.0.0", "fixed", "ECOSYSTEM"), "", "PyPI"),
        osv::entry("a", osv::commits()), std::string(R"({"versions":["1.0.0","a"]})"),
        std::string(R"({"versions":["1.0.0"],"range":[]})"),
        std::string(R"({"versions":["2.0.0"],"versions":["1.0.0"]})")}) {
    BOOST_TEST(has(call("readAdvisory", entry), R"("doubts":[")"), entry);
    BOOST_TEST(has(call("affected", '[' + entry + R"(],"2.0.0")"), R"("verdict":"unknown")"),
               entry);
    BOOST_TEST(call("fromOsv", entry).starts_with(R"({"error")"), entry);
  }
}

// Node.js hands its children such pipes. The input comes late, and the output is read late.
BOOST_AUTO_TEST_CASE(a_pipe_that_does_not_block_loses_nothing) {
  const Outcome outcome =
      run(R"(unblocked() { dd iflag=nonblock oflag=nonblock count=0 status=none; "$@"; }
{ sleep 0.3; yes '{"fn":"major","args":["7.0.0"]}' | head -n 20000; } | unblocked semrange batch | { sleep 1; wc -l; })");
  BOOST_TEST(outcome.out + outcome.err == "20000\n");
}

BOOST_AUTO_TEST_CASE(refusals_carry_kind_offset_and_suggestion) {
  BOOST_TEST(
      call("normalize", R"("1.2.3.4")") ==
      R"({"error":"a version has three numbers, not four or more","kind":"syntax","offset":5,"suggestion":"1.2.3"})");
}

BOOST_AUTO_TEST_CASE(bad_requests) {
  BOOST_TEST(reply_to("{") == error("invalid JSON at byte 1 of the line"));
  BOOST_TEST(reply_to("[]") == error("a request must be an object with a string 'fn'"));
  BOOST_TEST(reply_to(R"({"fn":"valid"})") == error("a request must have an array 'args'"));
  BOOST_TEST(reply_to(std::string("{}\0", 3)) == error("a NUL byte at byte 2 of the line"));
  BOOST_TEST(reply_to("\"\xC3\"") == error("invalid UTF-8 at byte 1 of the line"));
  BOOST_TEST(reply_to("1e999") == error("a number in the line is too large for JSON"));
  BOOST_TEST(call("nope", "") == error("unknown function 'nope'"));
  BOOST_TEST(call("gt", R"("1.0.0")") == error("'gt' takes 2 arguments, not 1"));
  BOOST_TEST(call("valid", "1") == error("argument 1 must be a string"));
  BOOST_TEST(call("sort", "[1]") == error("argument 1 must be an array of strings"));
  BOOST_TEST(call("valid", R"("1")", R"({"loose":1})") ==
             error("the option 'loose' must be true or false"));
  BOOST_TEST(call("valid", R"("1")", R"({"edition":6})") ==
             error("the option 'edition' must be 5 or 7"));
  BOOST_TEST(has(call("valid", R"("1")", R"({"lose":true})"), "unknown option 'lose'"));
}

BOOST_AUTO_TEST_CASE(limits_are_named) {
  BOOST_TEST(reply_to(std::string(100000, '[')) == error("a line may nest at most 8 deep"));
  BOOST_TEST(call("valid", '"' + std::string(20, '[') + '"') == result("null"));
  const std::string long_text = '"' + std::string(max_text_length + 1, '1') + '"';
  BOOST_TEST(has(call("validRange", long_text), "a range may be at most 65536 bytes"));
  BOOST_TEST(has(call("coerce", long_text), "a text to coerce may be at most 65536 bytes"));
}

BOOST_AUTO_TEST_CASE(the_program_goes_on_after_each_bad_line) {
  const Outcome outcome = run(
      "semrange batch", std::string("\0\n", 2) + std::string(tools::max_request_length + 1, 'x') +
                            "\n\r\n" + R"({"fn":"major","args":["7.0.0"]})");
  BOOST_TEST(outcome.out == error("a NUL byte at byte 0 of the line") + '\n' +
                                error("a line may be at most 4194304 bytes (4 MiB) long") + '\n' +
                                result("7") + '\n');
  BOOST_TEST(outcome.status == 0);
}

BOOST_AUTO_TEST_CASE(the_program_reads_utf16) {
  BOOST_TEST(run("iconv -f UTF-8 -t UTF-16 | semrange batch", R"({"fn":"major","args":["7.0.0"]})"
                                                              "\r\n")
                 .out == result("7") + '\n');
}

BOOST_AUTO_TEST_CASE(a_reply_comes_before_the_next_request) {
  const Outcome outcome = run(R"(coproc semrange batch
echo '{"fn":"major","args":["7.0.0"]}' >&"${COPROC[1]}"
read -r -t 60 reply <&"${COPROC[0]}" && echo "$reply")");
  BOOST_TEST(outcome.out == result("7") + '\n');
}

BOOST_AUTO_TEST_SUITE_END()
}  // namespace semrange::test
