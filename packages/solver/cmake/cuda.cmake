# nvcc is called directly: CMake's own CUDA support fails the whole configuration, the CPU solver
# too, where the toolkit dislikes the host's compiler. src/toolchain/cuda.ts finds the variables.
set(nvcc_flags -std=c++17 -O3 --threads=0 -Xfatbin=-compress-all
  -I${PROJECT_SOURCE_DIR}/native -Xptxas=-warn-spills,-warn-lmem-usage
  -Xcompiler=-fPIC,-fvisibility=hidden,-Wall,-Wextra)
if(RANKSWEEP_WERROR)
  list(APPEND nvcc_flags -Werror=all-warnings -Xptxas=-Werror -Xcompiler=-Werror)
endif()
foreach(architecture ${RANKSWEEP_CUDA_ARCHITECTURES})
  list(APPEND nvcc_flags -gencode=arch=compute_${architecture},code=sm_${architecture})
endforeach()
# The driver compiles this PTX for cards that are newer than the toolkit.
list(GET RANKSWEEP_CUDA_ARCHITECTURES -1 newest)
list(APPEND nvcc_flags -gencode=arch=compute_${newest},code=compute_${newest})

file(GLOB kernel_sources CONFIGURE_DEPENDS native/cuda/*.cu)
file(GLOB kernel_headers CONFIGURE_DEPENDS native/cuda/*.cuh native/cuda/*.h native/core/*.h)
foreach(source ${kernel_sources})
  get_filename_component(name ${source} NAME)
  set(object ${PROJECT_BINARY_DIR}/${name}.o)
  add_custom_command(OUTPUT ${object} DEPENDS ${source} ${kernel_headers} VERBATIM
    COMMAND ${RANKSWEEP_NVCC} ${nvcc_flags} -c ${source} -o ${object})
  list(APPEND kernel_objects ${object})
endforeach()

add_library(cuda_backend STATIC EXCLUDE_FROM_ALL ${cuda_host_sources} ${kernel_objects})
target_include_directories(cuda_backend SYSTEM PUBLIC ${RANKSWEEP_CUDA_INCLUDES})
target_link_directories(cuda_backend PUBLIC ${RANKSWEEP_CUDA_LIBRARIES})
target_link_libraries(cuda_backend PUBLIC solver cudart_static rt ${CMAKE_DL_LIBS})

add_addon(ranksweep-cuda native/binding/cuda_device.cc)
target_link_libraries(ranksweep-cuda PRIVATE cuda_backend)

add_executable(test-cuda-gpu EXCLUDE_FROM_ALL
  native/test/cuda/suite.cc native/test/cuda/gpu_main.cc)
target_link_libraries(test-cuda-gpu PRIVATE conformance cuda_backend)
