// No method creases a waterline or the Cp curve, unless it is asked for the textbook's formulas.
#include <cmath>

#include "hullvar/hydrostatics/cp_curve.hpp"
#include "hullvar/io/files.hpp"
#include "soundness.hpp"
#include "support/files.hpp"
#include "varying.hpp"

namespace hullvar::test {
namespace {

/// A step of every method that moves or reshapes sections. `size` is 1 for a usual change.
std::vector<Step> steps_of_size(const Variation& variation, double size) {
    const double lpp = variation.parent().lpp();
    const double cb = variation.parent_row().cb + 0.015 * size;
    const double dlcb = 0.004 * lpp * size;
    std::vector<Step> steps{{Method::swing, {.dlcb = dlcb}}, {Method::lackenby, {.dlcb = dlcb}}};
    for (const Method method : {Method::lackenby, Method::weighted_swing, Method::alef_collatz}) {
        steps.push_back({method, {.cb = cb, .dlcb = dlcb}});
    }
    // Its range is shorter.
    steps.push_back({Method::botting, {.cb = cb - 0.01 * size, .dlcb = dlcb / 3}});
    if (size > 0) {
        steps.push_back({Method::one_minus_cp, {.cb = cb, .dlcb = dlcb}});
    }
    const CpCurve curve(variation.parent());
    Step edit{.method = Method::area_curve, .hold = true};
    for (const double x : {0.1, 0.88}) {
        edit.curve.push_back({x, curve.ratio(x * lpp) + 0.02 * size});
    }
    steps.push_back(edit);
    return steps;
}

/// The jump in the slope of the shift at x.
double corner_at(const Outcome& design, double x) {
    const double step = 1e-6 * design.ship.lpp();
    return (design.shift(x + 2 * step) - design.shift(x + step) - design.shift(x - step) +
            design.shift(x - 2 * step)) /
           step;
}

/// The jump in the slope of the Cp curve at x, for a curve drawn over a length of 1.
double area_kink(const Ship& ship, double x) {
    const CpCurve curve(ship);
    const double step = 1e-5 * ship.lpp();
    return std::abs(curve.ratio(x + step) - 2 * curve.ratio(x) + curve.ratio(x - step)) / 1e-5;
}

void expect_no_crease(const Ship& ship) {
    const Variation variation(ship);
    for (const double size : {-1.0, 0.3, 1.0, 2.0}) {
        for (const Step& step : steps_of_size(variation, size)) {
            SCOPED_TRACE(testing::Message() << ship.particulars.name << ", size " << size << ", "
                                            << method_info(step.method).key);
            const Outcome design = variation.solve(step);
            EXPECT_NEAR(design.shift(0), 0, 1e-9);
            EXPECT_NEAR(design.shift(ship.lpp()), 0, 1e-9);
            // An inserted middle body is parallel, which not every waterline beside it can be.
            const bool inserts = step.method == Method::one_minus_cp;
            EXPECT_LT(added_kink(ship, design), inserts ? 1 : 0.1);
        }
    }
}

/// A hull with no middle body that passes both perpendiculars, and is largest at x = 47 m.
Ship overhanging_ship() {
    OffsetTable table{.waterlines = {0, 2, 4, 6, 8}};
    for (int x = -8; x <= 108; x += 4) {
        OffsetTable::Row& row = table.rows.emplace_back(OffsetTable::Row{.x = 1.0 * x});
        for (const double z : table.waterlines) {
            // The waterlines are parabolas whose widest points move forward as they rise.
            const double along = (x - 47 - (z - 2.5)) / 70;
            row.half_breadths.emplace_back(10 * (1 - along * along));
        }
    }
    return ship_of(Parent{{.name = "Overhanging", .lpp = 100, .draft = 5}, table});
}

TEST(Creases, NoMethodAddsOneToTheSamples) {
    for (const char* sample : {"data/merchant.csv", "data/twin_skeg.csv", "data/exercise.csv"}) {
        expect_no_crease(open_hull(source_file(sample)).design);
    }
}

TEST(Creases, NorToRealShips) {
    SKIP_WITHOUT_REAL_HULLS();
    for (const char* name : {"kcs_table.csv", "s175.mgf", "supply.mgf"}) {
        expect_no_crease(real_ship(name));
    }
}

TEST(Creases, TheShiftLeavesAPerpendicularWithNoSlopeOrCurvature) {
    const Variation variation(overhanging_ship());
    for (const Method method : {Method::lackenby, Method::one_minus_cp, Method::swing}) {
        Step step{method, {.dlcb = 1}};
        step.targets.cb = method == Method::swing ? std::nullopt
                                                  : std::optional(variation.parent_row().cb + 0.03);
        const Outcome design = variation.solve(step);
        // So it grows with the cube of the distance.
        EXPECT_NEAR(design.shift(0.2) / design.shift(0.1), 8, 0.01);
        EXPECT_NEAR(design.shift(99.8) / design.shift(99.9), 8, 0.01);
    }
}

TEST(Creases, TheShiftHasNoCornerAtMidshipWithoutAMiddleBody) {
    const Variation variation(overhanging_ship());
    const Outcome design = variation.solve({.targets = {.dlcb = 1}});
    for (double x = 0; x <= 100; x += 0.5) {
        EXPECT_NEAR(corner_at(design, x), 0, 1e-4) << x;
    }
    EXPECT_LT(added_kink(variation.parent(), design), 0.05);
    EXPECT_GT(corner_at(variation.solve({.targets = {.dlcb = 1}, .version = 1}), 50), 0.1);
}

TEST(Creases, ClassicalStepsAndThoseOfVersion1KeepTheParabola) {
    const Variation variation(overhanging_ship());
    const Targets targets{.cb = variation.parent_row().cb + 0.02, .dlcb = 1};
    for (const Step& step :
         {Step{.targets = targets, .classical = true}, Step{.targets = targets, .version = 1}}) {
        const Outcome design = variation.solve(step);
        for (const double x : {0.01, 0.3, 0.99}) {
            EXPECT_NEAR(design.shift(50 + 50 * x), 50 * design.step.coefficients[1] * x * (1 - x),
                        1e-9);
        }
    }
}

TEST(Creases, AMiddleBodyIsInsertedWhereTheCpCurveIsLevel) {
    const Variation variation(overhanging_ship());
    const double cb = variation.parent_row().cb + 0.02;
    for (const Step& step : {Step{Method::lackenby, {.dlp_fore = 4, .dlp_aft = 4}},
                             Step{Method::alef_collatz, {.dlp_fore = 2, .dlp_aft = 2}},
                             Step{Method::one_minus_cp, {.cb = cb}}}) {
        const Outcome design = variation.solve(step);
        const Interval middle = design.ship.shape->parallel_middle_body(5);
        EXPECT_GT(middle.length(), 3.99);
        EXPECT_LT(area_kink(design.ship, middle.low), 2e-3);
        EXPECT_LT(area_kink(design.ship, middle.high), 2e-3);
    }
    // At midship the parabola has the slope 2 · 3 · 100 / 70².
    const Outcome old = variation.solve({.targets = {.dlp_fore = 4, .dlp_aft = 4}, .version = 1});
    EXPECT_GT(area_kink(old.ship, 54), 0.1);
}

TEST(Creases, AKinkThatCannotBeAvoidedIsNamed) {
    OffsetTable wedge{.waterlines = {0, 1, 2}};
    for (int x = 0; x <= 20; x += 2) {
        const double y = 3 * (1 - x * x / 400.0);
        wedge.rows.push_back({1.0 * x, {y, y, y}});
    }
    const Variation variation(ship_of(Parent{{.lpp = 20, .draft = 1}, wedge}));
    const auto kink = testing::Contains(testing::HasSubstr("kink"));
    EXPECT_THAT(variation.solve({.targets = {.dlp_fore = 0.5}}).notes.warnings, kink);
    EXPECT_THAT(variation.solve({.targets = {.dlcb = 0.02}}).notes.warnings, testing::Not(kink));
}

TEST(Creases, EasingCostsLittleOfTheRange) {
    const Variation variation(merchant_sample());
    for (const auto& [method, target] : {std::pair{Method::lackenby, &Targets::cb},
                                         {Method::lackenby, &Targets::dlcb},
                                         {Method::one_minus_cp, &Targets::cb},
                                         {Method::swing, &Targets::dlcb}}) {
        EXPECT_GT(variation.reach({.method = method}, target).possible.length(),
                  0.7 * variation.reach({.method = method, .version = 1}, target).possible.length())
            << method_info(method).key;
    }
}

}  // namespace
}  // namespace hullvar::test
