// Commands on a project that an earlier release saved.
#include <gmock/gmock.h>

#include "cli/run_command.hpp"
#include "hullvar/io/files.hpp"
#include "support/files.hpp"

namespace hullvar::test {
namespace {

/// Runs a command on a project of three steps. Returns the fit, then each step's version.
std::vector<int> versions_after(std::vector<std::string> command) {
    const Scratch scratch;
    command.insert(command.begin() + 1, source_file("tests/io/fixtures/version1_classical.hull"));
    command.insert(command.end(), {"-o", scratch / "a.hull"});
    run_json(command);
    const Opened hull = open_hull(scratch / "a.hull");
    EXPECT_THAT(hull.notes.warnings, testing::IsEmpty());
    std::vector<int> versions{hull.project.design.parent.fit};
    for (const Step& step : hull.project.design.steps) {
        versions.push_back(step.version);
    }
    return versions;
}

TEST(OlderProject, OnlyTheStepThatIsAddedOrEditedTakesTodaysFormulas) {
    constexpr int latest = latest_step_version;
    EXPECT_EQ(versions_after({"convert"}), (std::vector{1, 1, 1, 1}));
    EXPECT_EQ(versions_after({"vary", "--dlcb", "0.2"}), (std::vector{1, 1, 1, 1, latest}));
    EXPECT_EQ(versions_after({"vary", "--edit", "2", "--cp", "0.735"}),
              (std::vector{1, 1, latest, 1}));
    EXPECT_EQ(versions_after({"steps", "--off", "2", "--remove", "3"}), (std::vector{1, 1, 1}));
    EXPECT_EQ(versions_after({"steps", "--refit"}),
              (std::vector{latest_fit, latest, latest, latest}));
}

TEST(OlderProject, EveryCommandThatReadsAHullCanRefitIt) {
    for (const char* command :
         {"hydrostatics", "vary", "steps", "profile", "combs", "sweep", "worksheet", "convert",
          "lines", "float", "gz", "tables", "report", "parameters", "curve", "panels", "resistance",
          "generate", "shading"}) {
        EXPECT_THAT(run_command({command, "--help"}).out, testing::HasSubstr("--refit")) << command;
    }
}

}  // namespace
}  // namespace hullvar::test
