#include "soundness.hpp"
#include "support/files.hpp"
#include "varying.hpp"

namespace hullvar::test {
namespace {

using testing::AllOf;
using testing::HasSubstr;

Step four_targets(const Variation& variation, Method method, double share = 1) {
    const Hydrostatics& row = variation.parent_row();
    return {method,
            {.cb = row.cb + 0.015 * share,
             .dlcb = share,
             .cm = row.cm - 0.005 * share,
             .cwp = row.cwp + 0.01 * share}};
}

/// Measured on a hull that is made anew from the step's coefficients.
void expect_four_targets(const Ship& parent, double share = 1) {
    const Variation variation(parent);
    const Hydrostatics& before = variation.parent_row();
    for (const Method method : {Method::botting, Method::alef_collatz}) {
        SCOPED_TRACE(parent.particulars.name + " " + std::string(method_info(method).key));
        Notes notes;
        const Ship ship = apply_steps(
            parent, {variation.solve(four_targets(variation, method, share)).step}, notes);
        const Hydrostatics row = hydrostatics(ship);
        EXPECT_NEAR(row.cb, before.cb + 0.015 * share, 1e-6);
        EXPECT_NEAR(row.lcb, before.lcb + share, 1e-6);
        EXPECT_NEAR(row.cm, before.cm - 0.005 * share, 1e-6);
        EXPECT_NEAR(row.cwp, before.cwp + 0.01 * share, 1e-6);
        EXPECT_NEAR(ship.beam(), parent.beam(), 1e-5 * parent.beam());
        EXPECT_NEAR(ship.depth(), parent.depth(), 1e-9);
        EXPECT_EQ(flaw_of(ship), "");
    }
}

TEST(Reshaping, FourTargetsAtOnceOnOffsetsAndMeshes) {
    expect_four_targets(merchant_sample());
    expect_four_targets(meshed(merchant_sample(), 0.02));
}

TEST(Reshaping, FourTargetsAtOnceOnRealShips) {
    SKIP_WITHOUT_REAL_HULLS();
    for (const char* name : {"kcs_table.csv", "s175.mgf", "dtmb5415.stl"}) {
        expect_four_targets(real_ship(name));
    }
    expect_four_targets(real_ship("supply.mgf"), 0.5);  // It is less than half as long.
}

TEST(Reshaping, ProtectedRangesStayAsTheyAre) {
    const Variation variation(ship_of(Form{}));
    for (const Method method : {Method::weighted_swing, Method::botting, Method::alef_collatz}) {
        const Outcome design = variation.solve(
            {.method = method, .targets = {.dlcb = 0.4}, .protect = {{8, 21}, {112, 130}}});
        EXPECT_NEAR(design.row.lcb, variation.parent_row().lcb + 0.4, 1e-6);
        EXPECT_LT(distance_between(design.ship, variation.parent(), {8, 21}, 6), 1e-6);
        EXPECT_LT(distance_between(design.ship, variation.parent(), {112, 119}, 6), 1e-6);
        EXPECT_GT(distance_between(design.ship, variation.parent(), {30, 100}, 6), 0.02);
    }
}

TEST(WeightedSwing, MovesWholeSectionsAndNotThePerpendiculars) {
    const Variation variation(ship_of(Form{.transom = 0.4}));
    const Outcome design = variation.solve({Method::weighted_swing, {.dlcb = 1.5}});
    EXPECT_NEAR(design.row.volume / variation.parent_row().volume, 1, 1e-9);
    EXPECT_EQ(design.shift(0), 0);
    EXPECT_EQ(design.shift(120), 0);
    for (const double x : {10.0, 35.0, 100.0}) {
        EXPECT_NEAR(half_breadth(design.ship, x + design.shift(x), 3),
                    half_breadth(variation.parent(), x, 3), 1e-4);
    }
    EXPECT_LT(added_kink(variation.parent(), design), 0.01);
}

TEST(Botting, SectionsStayInPlaceAndGrowBelowAWaterplaneThatIsHeld) {
    const Variation variation(ship_of(Form{}));
    const Hydrostatics& parent = variation.parent_row();
    const Outcome design =
        variation.solve({Method::botting, {.cb = parent.cb + 0.01, .cwp = parent.cwp}});
    EXPECT_NEAR(design.row.waterplane_area / parent.waterplane_area, 1, 1e-6);
    EXPECT_NEAR(design.row.max_section_area / parent.max_section_area, 1, 1e-9);
    for (const double x : {20.0, 30.0, 100.0}) {
        EXPECT_EQ(design.shift(x), 0);
        EXPECT_GT(half_breadth(design.ship, x, 2), half_breadth(variation.parent(), x, 2) + 0.01);
    }
}

TEST(AlefCollatz, MeetsAllSevenTargetsTogether) {
    const Variation variation(merchant_sample());
    const Hydrostatics& parent = variation.parent_row();
    Step step = four_targets(variation, Method::alef_collatz);
    step.targets.lcf_pct = parent.lcf_pct + 0.5;
    step.targets.kb = parent.kb - 0.01;
    step.targets.dlp_fore = 3;
    step.targets.dlp_aft = -1;
    const Hydrostatics row = variation.solve(step).row;
    EXPECT_NEAR(row.cb, parent.cb + 0.015, 1e-6);
    EXPECT_NEAR(row.cwp, parent.cwp + 0.01, 1e-6);
    EXPECT_NEAR(row.lcf_pct, parent.lcf_pct + 0.5, 1e-6);
    EXPECT_NEAR(row.kb, parent.kb - 0.01, 1e-6);
    EXPECT_NEAR(row.lp_fore, parent.lp_fore + 3, 1e-4);
    EXPECT_NEAR(row.lp_aft, parent.lp_aft - 1, 1e-4);
}

TEST(AlefCollatz, AddsNoKinkWhereClassicalLackenbyDoes) {
    SKIP_WITHOUT_REAL_HULLS();
    for (const char* name : {"kcs_table.csv", "s175.mgf", "supply.mgf"}) {
        const Variation variation(real_ship(name));
        const Step step = four_targets(variation, Method::alef_collatz);
        EXPECT_LT(added_kink(variation.parent(), variation.solve(step)), 0.05) << name;
        Step textbook = with_method(step, Method::lackenby);
        textbook.classical = true;
        EXPECT_GT(added_kink(variation.parent(), variation.solve(textbook)), 0.2) << name;
    }
}

TEST(AlefCollatz, AConflictNamesItsTargetsAndHowNearTheyGet) {
    const Variation variation(merchant_sample());
    const Hydrostatics& parent = variation.parent_row();
    const Step step{Method::alef_collatz,
                    {.cb = parent.cb + 0.03, .dlcb = 0.1, .cwp = parent.cwp - 0.018}};
    const std::string refusal = refusal_of(variation, step);
    EXPECT_THAT(refusal, AllOf(testing::ContainsRegex("reach Cb [0-9.]+ and Cwp [0-9.]+ together"),
                               HasSubstr("% of the way")));
    const double share = std::stod(refusal.substr(refusal.find("can go") + 6)) / 100;
    const auto part = [&](double t) {
        return Step{step.method, {.cb = parent.cb + 0.03 * t, .cwp = parent.cwp - 0.018 * t}};
    };
    EXPECT_EQ(refusal_of(variation, part(share)), "");
    EXPECT_NE(refusal_of(variation, part(share + 0.03)), "");
}

}  // namespace
}  // namespace hullvar::test
