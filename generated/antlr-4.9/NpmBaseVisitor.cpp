
// Generated from Npm.g4 by ANTLR 4.7.2


#include "NpmBaseVisitor.h"


using namespace semrange::generated;

