// GLPK refers to its presolver, cut generators, heuristics and file writer even when they are switched off,
// as core/lp leaves them. These definitions keep them out of the download; a call is a described error.
#include "model/error.hpp"

namespace {

[[noreturn]] void leftOut() {
  throw linsets::Error(linsets::ErrorKind::Solver, "This part of GLPK is not in the wasm module.");
}

}  // namespace

extern "C" {
int glp_write_mip(void*, const char*) { leftOut(); }
int glp_gmi_gen(void*, void*, int) { leftOut(); }
void* glp_cov_init(void*) { leftOut(); }
void glp_cov_gen1(void*, void*, void*) { leftOut(); }
void glp_cov_free(void*) { leftOut(); }
void* glp_mir_init(void*) { leftOut(); }
int glp_mir_gen(void*, void*, void*) { leftOut(); }
void glp_mir_free(void*) { leftOut(); }
void* glp_cfg_init(void*) { leftOut(); }
void glp_cfg_free(void*) { leftOut(); }
int glp_clq_cut(void*, void*, int*, double*) { leftOut(); }
void _glp_ios_feas_pump(void*) { leftOut(); }
void _glp_ios_proxy_heur(void*) { leftOut(); }
void* _glp_npp_create_wksp() { leftOut(); }
void _glp_npp_load_prob(void*, void*, int, int, int) { leftOut(); }
void _glp_npp_build_prob(void*, void*) { leftOut(); }
void _glp_npp_postprocess(void*, void*) { leftOut(); }
void _glp_npp_unload_sol(void*, void*) { leftOut(); }
void _glp_npp_delete_wksp(void*) { leftOut(); }
int _glp_npp_simplex(void*, const void*) { leftOut(); }
int _glp_npp_integer(void*, const void*) { leftOut(); }
}
