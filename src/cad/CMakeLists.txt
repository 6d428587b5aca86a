# OpenCASCADE's IGES and STEP code, for the module `io`.
set(toolkits TKSTEP TKSTEPBase TKIGES TKXSBase TKMesh TKShHealing TKTopAlgo TKBRep TKGeomBase TKG3d
    TKG2d TKMath TKernel)
add_library(hullvar_cad STATIC build.cpp compact_spline.cpp kernel.cpp read.cpp triangulate.cpp
    write.cpp)
hullvar_target(hullvar_cad)
target_include_directories(hullvar_cad SYSTEM PRIVATE ${OpenCASCADE_INCLUDE_DIR})
target_link_libraries(hullvar_cad PRIVATE hullvar_core ${toolkits})

# Merely linking those toolkits costs a program more time at its start than hydrostatics take. One
# with the property HULLVAR_CAD_ON_DEMAND loads them when it needs them, from ../lib/hullvar.
if(CMAKE_SYSTEM_NAME STREQUAL "Linux" AND NOT CMAKE_CONFIGURATION_TYPES)
    add_library(hullvar_cad_module MODULE)
    set_target_properties(hullvar_cad_module PROPERTIES LINKER_LANGUAGE CXX PREFIX ""
        OUTPUT_NAME cad LIBRARY_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/lib/hullvar)
    target_sources(hullvar_cad_module PRIVATE $<TARGET_OBJECTS:hullvar_cad>)
    target_link_libraries(hullvar_cad_module PRIVATE hullvar_core ${toolkits})

    add_library(hullvar_cad_on_demand STATIC on_demand.cpp)
    hullvar_target(hullvar_cad_on_demand)
    target_compile_definitions(hullvar_cad_on_demand PRIVATE
        HULLVAR_CAD_MODULE="../lib/hullvar/$<TARGET_FILE_NAME:hullvar_cad_module>")
    target_link_libraries(hullvar_cad_on_demand PRIVATE hullvar_core ${CMAKE_DL_LIBS})
    add_dependencies(hullvar_cad_on_demand hullvar_cad_module)
endif()
