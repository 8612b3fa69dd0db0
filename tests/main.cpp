#define BOOST_TEST_MODULE semrange
#ifdef SEMRANGE_BOOST_FROM_HEADERS
#include <boost/test/included/unit_test.hpp>
#else
#include <boost/test/unit_test.hpp>
#endif
