# The CUDA back end on the CPU, for tests. No addon links any of this, and it needs no nvcc.
set(host_layer native/test/cuda/host)

add_library(cublas-stand-in MODULE EXCLUDE_FROM_ALL ${host_layer}/cublas_stand_in.cc)
add_library(fiber OBJECT EXCLUDE_FROM_ALL ${host_layer}/fiber.cc)

add_executable(test-cuda-host EXCLUDE_FROM_ALL
  ${cuda_host_sources} ${host_layer}/kernels.cc ${host_layer}/runtime.cc
  ${host_layer}/scheduler.cc native/test/cuda/suite.cc native/test/cuda/host_main.cc)
target_include_directories(test-cuda-host PRIVATE ${host_layer})
target_compile_definitions(test-cuda-host PRIVATE
  RANKSWEEP_STAND_IN="$<TARGET_FILE:cublas-stand-in>")
# A GPU faults on a misaligned vector load.
set(sanitizers -fsanitize=address,alignment -fno-sanitize-recover=all)
target_compile_options(test-cuda-host PRIVATE -O2 -g1 -fno-strict-aliasing ${sanitizers})
target_link_options(test-cuda-host PRIVATE ${sanitizers})
target_link_libraries(test-cuda-host PRIVATE fiber conformance ${CMAKE_DL_LIBS})
add_dependencies(test-cuda-host cublas-stand-in)
