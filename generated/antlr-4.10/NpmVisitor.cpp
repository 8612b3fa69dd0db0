

#include "NpmVisitor.h"


using namespace semrange::generated;

