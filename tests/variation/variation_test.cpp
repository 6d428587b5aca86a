#include <cmath>
#include <future>

#include "support/files.hpp"
#include "varying.hpp"

namespace hullvar::test {
namespace {

using testing::HasSubstr;

std::string complaint(const Step& step) {
    return message_of<InputError>([&] { parabolic(5, 5).apply(step); });
}

TEST(Variation, NoChangeGivesTheParentItself) {
    for (const Parent& parent : {wigley_parent(), box_parent()}) {
        const Variation variation(ship_of(parent));
        for (const MethodInfo& info : methods()) {
            EXPECT_EQ(variation.solve({info.method}).ship.shape, variation.parent().shape);
        }
        const Targets same{.cb = variation.parent_row().cb, .dlcb = 0, .dlp_fore = 0};
        EXPECT_EQ(variation.solve({.targets = same}).ship.shape, variation.parent().shape);
    }
}

TEST(Variation, ScalingKeepsTheCoefficients) {
    const Outcome design = Variation(ship_of(box_parent()))
                               .solve({.targets = {.to_lpp = 150, .to_beam = 22, .to_draft = 4}});
    EXPECT_NEAR(design.row.volume, 150 * 22 * 4, 1e-6);
    EXPECT_NEAR(design.row.lcb, 75, 1e-9);
    EXPECT_NEAR(design.ship.depth(), 8, 1e-12);
}

TEST(Variation, TargetsInMetresAndTonnesApplyAfterScaling) {
    const Outcome design = parabolic(10, 10).solve(
        {.targets = {
             .displacement = 18500, .dlcb = 2, .dlp_fore = 3, .to_lpp = 200, .to_draft = 6}});
    EXPECT_NEAR(design.row.displacement, 18500, 1e-5);
    EXPECT_NEAR(design.row.lcb, 102, 1e-6);
    EXPECT_NEAR(design.row.lp_fore, 23, 1e-6);
    EXPECT_NEAR(design.shift(120), 3, 1e-6);
}

TEST(Variation, BadTargetsAreNamed) {
    EXPECT_THAT(complaint({.targets = {.cb = 0.7, .cp = 0.7}}), HasSubstr("only one"));
    EXPECT_THAT(complaint({.targets = {.dlcb = 1, .lcb_pct = 1}}), HasSubstr("only one"));
    EXPECT_THAT(complaint({.targets = {.cb = NAN}}), HasSubstr("Cb must be a positive number"));
    EXPECT_THAT(complaint({.targets = {.to_lpp = -5}}), HasSubstr("Lpp must be a positive"));
    EXPECT_THAT(complaint({Method::swing, {.cb = 0.7}}), HasSubstr("use lackenby"));
    EXPECT_THAT(complaint({Method::one_minus_cp, {.dlp_aft = 0}}), HasSubstr("use lackenby"));
    EXPECT_TRUE(parabolic(5, 5).reach({Method::swing}, &Targets::cb).possible.empty());
}

TEST(Variation, ABoxIsRefusedWithTheReason) {
    const Variation box(ship_of(box_parent()));
    EXPECT_THAT(refusal_of(box, {.targets = {.cb = 0.9}}), HasSubstr("runs right to the aft"));
    EXPECT_NEAR(box.reach({}, &Targets::cb).possible.length(), 0, 1e-12);
}

TEST(Variation, TwoHopelessTargetsAreEachGivenTheirOwnRange) {
    EXPECT_THAT(refusal_of(parabolic(5, 5), {.targets = {.cb = 1.5, .dlcb = 30}}),
                testing::ContainsRegex("one at a time.*Cb from.*LCB from .* m aft to .* m fwd"));
}

TEST(Variation, SavedCoefficientsAreCheckedAgainstParentAndTargets) {
    EXPECT_THAT(complaint({.coefficients = {1, 2}}), HasSubstr("make no hull"));
    EXPECT_THAT(complaint({.coefficients = {9, 0, 0, 0}}), HasSubstr("make no hull"));
    EXPECT_THAT(complaint({.coefficients = {NAN, 0, 0, 0}}), HasSubstr("make no hull"));
    Step step = parabolic(5, 5).solve({.targets = {.cb = 0.72}}).step;
    step.targets.cb = 0.71;
    EXPECT_THAT(parabolic(5, 5).apply(step).notes.warnings,
                testing::Contains(HasSubstr("no longer meet")));
}

TEST(Variation, StepsFollowOneAnother) {
    Notes notes;
    const Ship design = apply_steps(ship_of(wigley_parent()),
                                    {{.targets = {.cp = 0.69, .dlp_fore = 4, .dlp_aft = 4}},
                                     {Method::swing, {.dlcb = 1}},
                                     {.targets = {.dlcb = 0.5, .dlp_aft = 2}}},
                                    notes);
    const Hydrostatics row = hydrostatics(design);
    EXPECT_NEAR(row.cp, 0.69, 1e-7);
    EXPECT_NEAR(row.lcb, 51.5, 1e-6);
    EXPECT_NEAR(row.lp_fore + row.lp_aft, 10, 1e-6);
}

TEST(Variation, ThreadsShareOneObject) {
    const Variation variation = parabolic(5, 5);
    std::vector<std::future<double>> results;
    results.reserve(4);
    for (int i = 0; i < 4; ++i) {
        results.push_back(std::async(std::launch::async, [&variation, i] {
            return variation.solve({.targets = {.cb = 0.71 + 0.01 * i}}).row.cb;
        }));
    }
    for (int i = 0; i < 4; ++i) {
        EXPECT_NEAR(results[i].get(), 0.71 + 0.01 * i, 1e-9);
    }
}

TEST(Variation, RealShipsMeetTheirTargets) {
    SKIP_WITHOUT_REAL_HULLS();
    for (const char* name : {"kcs_table.csv", "s175.mgf"}) {
        SCOPED_TRACE(name);
        const Variation variation(real_ship(name));
        const Hydrostatics& parent = variation.parent_row();
        const double cb = parent.cb + 0.02;
        for (const Step& step :
             {Step{Method::lackenby, {.cb = cb, .dlcb = 1.5, .dlp_fore = 5, .dlp_aft = 5}},
              Step{Method::one_minus_cp, {.cb = cb, .dlcb = 1.5}},
              Step{Method::swing, {.dlcb = 1.5}}}) {
            const Hydrostatics row = variation.solve(step).row;
            EXPECT_NEAR(row.cb, step.targets.cb.value_or(parent.cb), 1e-9);
            EXPECT_NEAR(row.lcb, parent.lcb + 1.5, 1e-6);
            if (step.targets.dlp_fore) {
                // Neither has a middle body, so the new one grows from the largest section.
                const Ship& ship = variation.parent();
                const double top =
                    ship.shape->proportions(ship.design_waterline(), 0).largest_section_x -
                    ship.lpp() / 2;
                EXPECT_NEAR(row.lp_fore, top + 5, 1e-4);
                EXPECT_NEAR(row.lp_aft, 5 - top, 1e-4);
            }
        }
    }
}

}  // namespace
}  // namespace hullvar::test
