#define BOOST_TEST_MODULE semrange
#include <boost/test/unit_test.hpp>
