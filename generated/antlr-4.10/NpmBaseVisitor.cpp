

#include "NpmBaseVisitor.h"


using namespace semrange::generated;

