// The files in fixtures/ stand for those that users have saved. They are never changed.
#include <set>

#include "io/project/project_file.hpp"
#include "io/reading.hpp"

namespace hullvar::test {
namespace {

Opened released(std::string_view kind) {
    Opened hull = open_hull(source_file(fmt::format("tests/io/fixtures/version1_{}.hull", kind)));
    EXPECT_EQ(io::parse_project(io::project_text(hull.project)).project, hull.project);
    return hull;
}

/// Nothing is solved here, so the targets are met only while the coefficients mean what they did.
TEST(ReleasedProject, EveryKindOfStepStillMeetsItsTargets) {
    const Opened hull = released("steps");
    std::set<Method> kinds;
    Ship ship = hull.parent;
    Notes notes;
    for (const Step& step : hull.project.design.steps) {
        SCOPED_TRACE(step_summary(step));
        kinds.insert(step.method);
        const Hydrostatics before = hydrostatics(ship);
        ship = apply_steps(ship, {step}, notes);
        const Hydrostatics after = hydrostatics(ship);
        const Targets& targets = step.targets;
        EXPECT_NEAR(after.cb, targets.cb.value_or(after.cb), 1e-5);
        EXPECT_NEAR(after.cp, targets.cp.value_or(after.cp), 1e-3);  // Its step is classical.
        EXPECT_NEAR(after.lcb_pct, targets.lcb_pct.value_or(after.lcb_pct), 1e-3);
        EXPECT_NEAR(after.lcb, targets.dlcb ? before.lcb + *targets.dlcb : after.lcb, 1e-3);
        if (step.hold || !step.enabled) {
            EXPECT_NEAR(after.volume, before.volume, 1e-5 * before.volume);
            EXPECT_NEAR(after.lcb, before.lcb, 1e-3);
        }
    }
    EXPECT_EQ(kinds.size(), 10);
    EXPECT_EQ(hull.design.lpp(), 210);
    EXPECT_EQ(hull.design.draft(), 11);
    EXPECT_TRUE(std::holds_alternative<OffsetTable>(hull.project.design.parent.geometry));
}

TEST(ReleasedProject, AMeshWithItsLoadingAnalysisAndAperture) {
    const Opened hull = released("mesh");
    const Project& project = hull.project;
    EXPECT_NEAR(row_of(hull).volume, 100 * 24 * 5, 1e-6);
    EXPECT_EQ(project.loading,
              (Loading{{{12'300, {50, 0, 6}, 400, "Lightship"}}, 6.5, {true, 35}}));
    EXPECT_EQ(project.analysis.condition,
              (Condition{4, -0.5, {{.x = 90, .z = 2, .diameter = 1.5}}}));
    EXPECT_EQ(project.analysis.speed, 12);
    EXPECT_EQ(project.analysis.resistance.edition, HoltropEdition::of_1982);
    EXPECT_EQ(project.analysis.resistance.appendage_area, 30);
    EXPECT_EQ(project.analysis.panels.along, 40);
    EXPECT_TRUE(project.analysis.panels.full && project.analysis.panels.lid);
    ASSERT_TRUE(project.aperture.propeller && project.aperture.rudder);
    EXPECT_EQ(project.aperture.propeller->diameter, 3);
    EXPECT_EQ(project.aperture.rudder->top, 4);
    EXPECT_EQ(project.aperture.limits.tip, 20);
}

/// It was generated for 17 t, with the LCB 5 % aft of midship.
TEST(ReleasedProject, ABoatIsMadeAgainFromItsCurves) {
    const Opened hull = released("boat");
    EXPECT_TRUE(hull.project.boat);
    EXPECT_NEAR(row_of(hull).displacement, 17, 0.002);
    EXPECT_NEAR(row_of(hull).lcb_pct, -5, 0.01);
}

}  // namespace
}  // namespace hullvar::test
