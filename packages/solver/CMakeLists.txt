# Configure through scripts/build.js, which finds the Node-API headers.
cmake_minimum_required(VERSION 3.18)
project(ranksweep CXX)

option(RANKSWEEP_WERROR "Treat warnings as errors" OFF)

set(CMAKE_CXX_STANDARD 17)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_CXX_VISIBILITY_PRESET hidden)
set(CMAKE_POSITION_INDEPENDENT_CODE ON)
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
find_package(Threads REQUIRED)

include_directories(native)
# No contraction: where the compiler fuses on its own, a run's bits could depend on its tile.
add_compile_options("$<$<COMPILE_LANGUAGE:CXX>:-Wall;-Wextra;-ffp-contract=off;-fno-math-errno>")
if(RANKSWEEP_WERROR)
  add_compile_options("$<$<COMPILE_LANGUAGE:CXX>:-Werror>")
endif()

file(GLOB solver_sources CONFIGURE_DEPENDS native/core/*.cc native/algorithms/*.cc native/cpu/*.cc)
add_library(solver STATIC ${solver_sources})
target_link_libraries(solver PUBLIC Threads::Threads)

function(add_kernels isa)
  add_library(kernels_${isa} OBJECT native/cpu/kernels/table.cc)
  target_compile_definitions(kernels_${isa} PRIVATE
    RANKSWEEP_ISA=${isa} RANKSWEEP_ISA_NAME="${isa}" RANKSWEEP_TABLE=${isa}Kernels)
  target_compile_options(kernels_${isa} PRIVATE ${ARGN})
  target_sources(solver PRIVATE $<TARGET_OBJECTS:kernels_${isa}>)
endfunction()

add_kernels(baseline)
if(CMAKE_SYSTEM_PROCESSOR MATCHES "x86_64|AMD64")
  add_kernels(avx2 -mavx2 -mfma)
  add_kernels(avx512 -mavx512f -mavx2 -mfma)
endif()

add_library(binding OBJECT
  native/binding/addon.cc native/binding/arguments.cc native/binding/calls.cc)
target_include_directories(binding SYSTEM PUBLIC ${NODE_API_INCLUDES})
target_compile_definitions(binding PUBLIC NAPI_VERSION=8 NAPI_CPP_EXCEPTIONS)

function(add_addon name)
  add_library(${name} MODULE ${ARGN})
  target_link_libraries(${name} PRIVATE binding solver)
  set_target_properties(${name} PROPERTIES
    PREFIX "" SUFFIX ".node" LIBRARY_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})
  if(APPLE)
    target_link_options(${name} PRIVATE -undefined dynamic_lookup)
  endif()
endfunction()

add_addon(ranksweep-cpu native/binding/cpu_device.cc)

add_library(conformance STATIC EXCLUDE_FROM_ALL
  native/test/reference.cc native/test/reference_sweeps.cc native/test/primitives.cc
  native/test/algorithms.cc)
target_link_libraries(conformance PUBLIC solver)
add_executable(test-cpu EXCLUDE_FROM_ALL native/test/cpu_main.cc)
target_link_libraries(test-cpu PRIVATE conformance)

file(GLOB cuda_host_sources CONFIGURE_DEPENDS native/cuda/*.cc)
include(cmake/host-layer.cmake)
if(RANKSWEEP_NVCC)
  include(cmake/cuda.cmake)
endif()
