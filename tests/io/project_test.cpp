#include <random>

#include "io/project/project_file.hpp"
#include "io/reading.hpp"
#include "support/hulls.hpp"

namespace hullvar::test {
namespace {

std::string first_version() {
    return read_text(source_file("tests/io/fixtures/version1.hull"));
}

std::string replaced(std::string text, std::string_view from, std::string_view to) {
    return text.replace(text.find(from), from.size(), to);
}

TEST(ProjectFile, AFileOfTheFirstVersionStillOpens) {
    const Opened hull = open_bytes("old.hull", first_version());
    EXPECT_EQ(hull.design.particulars, (Particulars{"Parabolic waterlines", 120, 5, 1}));
    EXPECT_NEAR(hydrostatics(hull.parent).cb, 2.0 / 3, 1e-9);
    EXPECT_NEAR(row_of(hull).volume, 0.75 * 120 * 24 * 5, 1e-4);
}

TEST(ProjectFile, EveryNumberComesBackToTheLastBit) {
    std::mt19937 random(7);
    const auto any = [&] {
        return std::ldexp(std::uniform_real_distribution(-1.0, 1.0)(random),
                          static_cast<int>(random() % 60) - 40);
    };
    Step step{Method::swing, {}, true, {any(), any(), 5e-324}};
    for (const TargetField& field : target_fields()) {
        step.targets.*field.value = any();
    }
    step.enabled = false;
    step.protect = {{any(), any()}, {any(), any()}};
    step.curve = {{any(), any()}};
    step.ends = {{{any(), any(), any()}}, {{any(), any(), any()}}, any(), any(), any()};
    step.hold = true;
    step.limit = any();
    const Offsets offsets{
        {{any(), {{any(), any(), PointKind::tangent}, {any(), any(), PointKind::smooth}}},
         {any(), {}}}};
    const OffsetTable table{{0.1, 0.1 + 0.2}, {{any(), {any(), std::nullopt}}}};
    const Mesh mesh{{{any(), any(), any()}, {any(), any(), any()}, {any(), any(), any()}},
                    {{0, 2, 1}}};
    Project project;
    project.design = {{{"=1+1 <b>& \"배\"\n", any(), any(), any()}}, {step, Step{}}};
    project.aperture = {Propeller{any(), any(), any()},
                        Rudder{any(), any(), any(), any()},
                        {any(), any(), any(), any()}};
    for (const auto& geometry : std::vector<decltype(Parent::geometry)>{offsets, table, mesh}) {
        project.design.parent.geometry = geometry;
        EXPECT_EQ(io::parse_project(io::project_text(project)).project, project);
    }
}

TEST(ProjectFile, RefusesWhatItWouldLoseOrMisread) {
    const auto changed = [](std::string_view from, std::string_view to) {
        return refusal("a.hull", replaced(first_version(), from, to));
    };
    EXPECT_THAT(changed("\"version\": 1", "\"version\": 3"), HasSubstr("newer HullVar"));
    EXPECT_THAT(changed("\"steps\"", "\"sails\": 3, \"steps\""), HasSubstr("the key \"sails\""));
    EXPECT_THAT(changed("\"cb\"", "\"cq\""),
                AllOf(HasSubstr("steps[1].targets"), HasSubstr("\"cq\"")));
    EXPECT_THAT(changed("one-minus-cp", "magic"), HasSubstr("steps[1].method is \"magic\""));
    EXPECT_THAT(changed("\"lpp\": 100.0", "\"lpp\": \"long\""),
                HasSubstr("parent.lpp must be a number"));
    EXPECT_THAT(changed("\"lpp\": 100.0", "\"lpp\": NaN"), HasSubstr("a.hull, line 23"));
    EXPECT_THAT(changed("\"lpp\": 100.0", "\"lpp\": 1e999"), HasSubstr("too large"));
    EXPECT_THAT(refusal("a.hull", first_version().substr(0, 100)),
                AllOf(HasSubstr("line 7"), HasSubstr("cut short")));
    EXPECT_THAT(refusal("a.hull", "[1, 2]"), HasSubstr("not a HullVar project"));
    EXPECT_THAT(refusal("a.hull", std::string(100'000, '[')), HasSubstr("nesting"));
}

TEST(ProjectFile, AnotherDraftMeasuresTheSameDesign) {
    const Opened hull = open_bytes("old.hull", first_version(), {.draft = 2});
    EXPECT_NEAR(row_of(hull).volume, 0.75 * 120 * 24 * 2, 1e-4);
    const Scratch scratch;
    EXPECT_THROW(save_hull(hull, {{scratch / "new.hull"}}), InputError);
    EXPECT_THAT(refusal("old.hull", first_version(), {.scale = 2}), HasSubstr("--to-lpp"));
}

TEST(ProjectFile, AProjectWithNoStepsTakesEveryOption) {
    Project project;
    project.design.parent = box_parent();
    const Opened hull = open_bytes("box.hull", io::project_text(project), {.scale = 2});
    EXPECT_EQ(hull.project.design.parent.particulars, (Particulars{"Box", 200, 10}));
    EXPECT_NEAR(row_of(hull).volume, 80'000, 1e-6);
}

}  // namespace
}  // namespace hullvar::test
