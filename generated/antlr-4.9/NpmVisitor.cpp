
// Generated from Npm.g4 by ANTLR 4.7.2


#include "NpmVisitor.h"


using namespace semrange::generated;

