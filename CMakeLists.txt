cmake_minimum_required(VERSION 3.20)
project(btfig VERSION 1.1.0 LANGUAGES C
        DESCRIPTION "Figures, counts and lists for the evolution of B-trees")

option(BTFIG_WERROR "Treat warnings as errors" OFF)
option(BTFIG_TESTS "Build the tests, which need cmocka" OFF)
option(BTFIG_FUZZ "Build the libFuzzer targets, which need clang" OFF)
set(BTFIG_SANITIZE "" CACHE STRING "Sanitizers to build with, as address,undefined")

if(NOT CMAKE_BUILD_TYPE AND NOT CMAKE_CONFIGURATION_TYPES)
    set(CMAKE_BUILD_TYPE Release CACHE STRING "" FORCE)
endif()
set(CMAKE_C_STANDARD 11)
set(CMAKE_C_STANDARD_REQUIRED ON)
set(CMAKE_C_VISIBILITY_PRESET hidden)
set(CMAKE_POSITION_INDEPENDENT_CODE ON)
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
# Fused multiply-adds would make a figure differ between processors.
add_compile_options(-ffp-contract=off -fno-math-errno)
add_link_options($<$<PLATFORM_ID:Linux>:LINKER:--as-needed>)
if(BTFIG_SANITIZE)
    add_compile_options(-fsanitize=${BTFIG_SANITIZE} -fno-sanitize-recover=all -fno-omit-frame-pointer -g)
    add_link_options(-fsanitize=${BTFIG_SANITIZE})
endif()
if(BTFIG_FUZZ)
    add_compile_options(-fsanitize=fuzzer-no-link)
endif()

find_package(PkgConfig REQUIRED)
pkg_check_modules(GLIB REQUIRED IMPORTED_TARGET glib-2.0>=2.68)
pkg_check_modules(GMP REQUIRED IMPORTED_TARGET gmp)
pkg_check_modules(GRAPHVIZ REQUIRED IMPORTED_TARGET libgvc libcgraph)
pkg_check_modules(DRAWING REQUIRED IMPORTED_TARGET cairo pangocairo>=1.48 pangoft2 libpng)

function(btfig_warnings target)
    target_compile_options(${target} PRIVATE -Wall -Wextra -Wconversion $<$<BOOL:${BTFIG_WERROR}>:-Werror>)
endfunction()

# A layer is the C files of a folder, and links only what it may use.
function(btfig_layer name folder)
    cmake_parse_arguments(PARSE_ARGV 2 LAYER "" "" "USES;HIDES")
    file(GLOB_RECURSE sources CONFIGURE_DEPENDS ${folder}/*.c)
    list(FILTER sources EXCLUDE REGEX "/main\\.c$")
    add_library(btfig_${name} STATIC ${sources})
    target_link_libraries(btfig_${name} PUBLIC ${LAYER_USES} PRIVATE ${LAYER_HIDES})
    btfig_warnings(btfig_${name})
endfunction()

btfig_layer(base src/base USES PkgConfig::GLIB m)
btfig_layer(tree src/tree USES btfig_base)
btfig_layer(core src/core USES btfig_base)
btfig_layer(count src/count USES btfig_core PkgConfig::GMP)
# Their loops need the compiler's vectors, which -O2 may not give them.
set_source_files_properties(src/count/integral.c src/count/residues.c PROPERTIES COMPILE_OPTIONS -O3)
btfig_layer(text src/text USES btfig_core btfig_tree)
btfig_layer(layout layout USES btfig_base HIDES PkgConfig::GRAPHVIZ)
btfig_layer(render render USES btfig_base HIDES PkgConfig::DRAWING)
btfig_layer(panels src/panels USES btfig_core btfig_tree btfig_layout btfig_render)
btfig_layer(compose src/compose USES btfig_layout btfig_render)
btfig_layer(figures src/figures USES btfig_panels btfig_compose btfig_count)
btfig_layer(command src/command USES btfig_figures btfig_text)
btfig_layer(gallery src/gallery USES btfig_command)
btfig_layer(cli src/cli USES btfig_gallery)
target_include_directories(btfig_base PUBLIC src src/include .)
target_compile_definitions(btfig_base PUBLIC _GNU_SOURCE BTF_VERSION="${PROJECT_VERSION}")
# GLib then warns of any call that RHEL 9's release lacks, and not of what later ones deprecate.
target_compile_definitions(btfig_base PUBLIC
    GLIB_VERSION_MIN_REQUIRED=GLIB_VERSION_2_68 GLIB_VERSION_MAX_ALLOWED=GLIB_VERSION_2_68)

file(GLOB_RECURSE templates CONFIGURE_DEPENDS templates/*)
add_custom_command(
    OUTPUT templates.c
    COMMAND ${CMAKE_COMMAND} -DFOLDER=${PROJECT_SOURCE_DIR}/templates -DOUTPUT=templates.c
            -P ${PROJECT_SOURCE_DIR}/cmake/embed.cmake
    DEPENDS ${templates} cmake/embed.cmake
    VERBATIM)
target_sources(btfig_base PRIVATE ${PROJECT_BINARY_DIR}/templates.c)

# The command holds its own copy of the layers, so it runs from anywhere.
add_executable(btfig src/cli/main.c)
target_link_libraries(btfig PRIVATE btfig_cli)
btfig_warnings(btfig)

file(GLOB api CONFIGURE_DEPENDS src/api/*.c)
add_library(btfig_shared SHARED ${api})
target_link_libraries(btfig_shared PRIVATE btfig_command)
target_include_directories(btfig_shared SYSTEM PRIVATE ${DRAWING_INCLUDE_DIRS})
set_target_properties(btfig_shared PROPERTIES
    OUTPUT_NAME btfig EXPORT_NAME btfig VERSION ${PROJECT_VERSION} SOVERSION ${PROJECT_VERSION_MAJOR})
btfig_warnings(btfig_shared)

include(cmake/install.cmake)

if(BTFIG_TESTS OR BTFIG_FUZZ)
    enable_testing()
    add_subdirectory(tests)
endif()
