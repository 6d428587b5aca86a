hullvar_tests(compatibility HullVar::HullVar)
