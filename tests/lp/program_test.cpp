#include "lp/program.hpp"

#include <glpk.h>
#include <gmock/gmock.h>

#include "model/error.hpp"

namespace linsets::lp {
namespace {

/// Three variables, no two of which may both be 1.
void addTriangle(Program& program) {
  for (int i = 0; i < 3; ++i) program.addVariable(1);
  for (int i = 0; i < 3; ++i) program.addAtMost(std::vector<Term>{{i, 1}, {(i + 1) % 3, 1}}, 1);
}

TEST(Program, SolvesTheRelaxationAndTheIntegerProblem) {
  Program program;
  addTriangle(program);
  ASSERT_EQ(program.solve(Program::Method::Primal, Deadline(600)), Status::Optimal);
  EXPECT_DOUBLE_EQ(program.objective(), 1.5);
  EXPECT_DOUBLE_EQ(program.dual(0), 0.5);
  const auto result = program.solveInteger(Deadline(600), 1000);
  EXPECT_EQ(result.status, Status::Optimal);
  EXPECT_DOUBLE_EQ(result.bound, 1);
  EXPECT_THAT(result.best, testing::UnorderedElementsAre(true, false, false));
}

TEST(Program, StopsWithoutAClaimWhenTheTimeIsUp) {
  Program program;
  addTriangle(program);
  const Deadline deadline(0);
  const auto result = program.solveInteger(deadline, 1000);
  EXPECT_EQ(result.status, Status::Stopped);
  EXPECT_GT(result.bound, 1.5);
  EXPECT_TRUE(deadline.hasCut());
}

TEST(Program, DescribesAnErrorInsideGlpkAndTheNextProgramWorks) {
  const auto misuse = [] { Program().addAtMost(std::vector<Term>{{5, 1}}, 1); };
  EXPECT_THAT(misuse, testing::ThrowsMessage<Error>(testing::HasSubstr("glp_set_mat_row")));
  Program program;
  addTriangle(program);
  EXPECT_EQ(program.solve(Program::Method::Dual, Deadline(600)), Status::Optimal);
}

TEST(Program, LeavesTheHostsProblemsAndHooksAloneEvenAfterAnError) {
  int printed = 0;
  glp_term_hook([](void* count, const char*) { return ++*static_cast<int*>(count); }, &printed);
  glp_prob* const hosts = glp_create_prob();
  int blocksBefore = 0;
  glp_mem_usage(&blocksBefore, nullptr, nullptr, nullptr);
  {
    Program outer;
    addTriangle(outer);
    EXPECT_THROW(Program().addAtMost(std::vector<Term>{{5, 1}}, 1), Error);
    glp_printf("The host prints between our calls.\n");
    EXPECT_EQ(outer.solve(Program::Method::Dual, Deadline(600)), Status::Optimal);
  }
  int blocksAfter = 0;
  glp_mem_usage(&blocksAfter, nullptr, nullptr, nullptr);
  ASSERT_EQ(blocksAfter, blocksBefore);
  EXPECT_EQ(printed, 1);
  EXPECT_EQ(glp_add_rows(hosts, 1), 1);
  glp_free_env();
}

}  // namespace
}  // namespace linsets::lp
