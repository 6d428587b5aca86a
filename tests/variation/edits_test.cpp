#include "hullvar/hydrostatics/cp_curve.hpp"
#include "hullvar/variation/aperture.hpp"
#include "hullvar/variation/profile.hpp"
#include "soundness.hpp"
#include "support/files.hpp"
#include "support/gauges.hpp"
#include "varying.hpp"

namespace hullvar::test {
namespace {

using testing::HasSubstr;

void expect_held(const Variation& variation, const Outcome& design) {
    EXPECT_NEAR(design.row.volume / variation.parent_row().volume, 1, 1e-7);
    EXPECT_NEAR(design.row.lcb, variation.parent_row().lcb, 1e-6);
}

TEST(AreaCurve, TheSectionWithThatAreaMovesToThePoint) {
    // Forward of x = 60 the curve is 1 − ((x − 60)/40)², which is 0.75 at x = 80.
    const Variation variation = parabolic(10, 10);
    const Outcome design = variation.solve({.method = Method::area_curve, .curve = {{0.82, 0.75}}});
    EXPECT_NEAR(design.shift(80), 2, 1e-4);
    EXPECT_NEAR(CpCurve(design.ship).ratio(82), 0.75, 1e-6);
    EXPECT_EQ(design.shift(50), 0);
    EXPECT_GT(design.row.volume, variation.parent_row().volume + 10);
}

TEST(AreaCurve, HoldingKeepsDisplacementLcbAndThePoint) {
    for (const Ship& ship : {ship_of(Form{}), meshed(ship_of(Form{}), 0.005)}) {
        const Variation variation(ship);
        const double ratio = CpCurve(ship).ratio(24) + 0.03;
        const Outcome design =
            variation.solve({.method = Method::area_curve, .curve = {{0.2, ratio}}, .hold = true});
        expect_held(variation, design);
        EXPECT_NEAR(CpCurve(design.ship).ratio(24), ratio, 1e-3);
    }
}

TEST(AreaCurve, AWholeTargetCurveGivesTheHullThatItCameFrom) {
    const Variation variation(merchant_sample());
    const Outcome wanted = variation.solve({.targets = {.cb = 0.72, .dlcb = 1.5}});
    const CpCurve areas(wanted.ship);
    Step step{Method::area_curve};
    for (int i = 0; i <= 20; ++i) {
        step.curve.push_back({i / 20.0, std::min(1.0, areas.ratio(i * 10.0))});
    }
    const Outcome design = variation.solve(step);
    EXPECT_NEAR(design.row.cb, 0.72, 2e-4);
    EXPECT_NEAR(design.row.lcb, wanted.row.lcb, 0.02);
}

TEST(AreaCurve, PointsOutOfOrderAreRefused) {
    EXPECT_THAT(refusal_of(parabolic(10, 10),
                           {.method = Method::area_curve, .curve = {{0.8, 0.5}, {0.85, 0.7}}}),
                HasSubstr("would cross"));
}

void expect_outlines_follow(const Ship& ship, double tolerance) {
    const Variation variation(ship);
    const Profile before(ship);
    const double dx = 0.008 * ship.lpp();
    for (const bool fore : {true, false}) {
        const Vec2 point = before.handles(fore).back();
        const double z = fore ? mix(ship.draft(), point.y, 0.6) : point.y;
        SCOPED_TRACE(ship.particulars.name + (fore ? " stem" : " stern"));
        Step step{.method = Method::ends, .hold = true};
        (fore ? step.ends.stem : step.ends.stern).push_back({z, fore ? dx : -dx, 0});
        const Outcome design = variation.solve(step);
        const Interval now = Profile(design.ship).extent(z);
        EXPECT_NEAR(fore ? now.high - before.extent(z).high : before.extent(z).low - now.low, dx,
                    tolerance * dx);
        expect_held(variation, design);
        EXPECT_EQ(flaw_of(design.ship), "");
        EXPECT_EQ(open_edges(design.ship.shape->mesh(0.01)), 0);
    }
}

TEST(Ends, TheStemAndTheSternGoWhereTheyAreMoved) {
    expect_outlines_follow(ship_of(Form{.transom = 0.4}), 0.02);
    expect_outlines_follow(merchant_sample(), 0.02);
}

TEST(Ends, TheyDoOnRealShips) {
    SKIP_WITHOUT_REAL_HULLS();
    for (const char* name : {"kcs_table.csv", "s175.mgf", "supply.mgf", "dtmb5415.stl"}) {
        expect_outlines_follow(real_ship(name), 0.05);
    }
}

/// By how much the design's outline lies outside the parent's, at any height.
double outline_overshoot(const Profile& before, const Profile& after, double depth) {
    double worst = 0;
    for (int i = 1; i < 50; ++i) {
        const double z = depth * i / 50;
        Interval was;
        for (const double near : {z - 0.01 * depth, z, z + 0.01 * depth}) {
            const Interval extent = before.extent(near);
            was = {std::min(was.low, extent.low), std::max(was.high, extent.high)};
        }
        const Interval now = after.extent(z);
        worst = std::max({worst, was.low - now.low, now.high - was.high});
    }
    return worst;
}

TEST(Ends, EveryHandleIsFollowedAndNoFinGrowsAcrossTheAperture) {
    std::vector<Ship> ships{merchant_sample()};
    if (have_real_hulls()) {
        ships.insert(ships.end(), {real_ship("kcs_table.csv"), real_ship("s175.mgf")});
    }
    for (const Ship& ship : ships) {
        const Variation variation(ship);
        const Profile before(ship);
        for (const bool fore : {false, true}) {
            for (const Vec2 handle : before.handles(fore)) {
                for (const double dx : {-0.9, 0.9}) {
                    Step step{Method::ends};
                    (fore ? step.ends.stem : step.ends.stern).push_back({handle.y, dx, 0});
                    SCOPED_TRACE(testing::Message() << ship.particulars.name << ": " << handle.x
                                                    << ", " << handle.y << " by " << dx);
                    const Profile after(variation.solve(step).ship);
                    EXPECT_LT(outline_overshoot(before, after, ship.depth()),
                              (dx > 0) == fore ? 1.1 : 0.2);
                    const Interval now = after.extent(handle.y);
                    EXPECT_NEAR(fore ? now.high : now.low, handle.x + dx, 0.15);
                }
            }
        }
    }
}

void expect_bulb_follows(const Ship& ship) {
    const Bulb before = Profile(ship).bulb().value_or(Bulb{});
    const Ends ends{.bulb_length = before.length + 2,
                    .bulb_height = before.height + 0.5,
                    .bulb_breadth = before.breadth + 1};
    const Outcome design = Variation(ship).solve({.method = Method::ends, .ends = ends});
    const Bulb bulb = Profile(design.ship).bulb().value_or(Bulb{});
    EXPECT_NEAR(bulb.length, before.length + 2, 0.02);
    EXPECT_NEAR(bulb.height, before.height + 0.5, 0.1);
    EXPECT_NEAR(bulb.breadth, before.breadth + 1, 0.02);
    EXPECT_EQ(flaw_of(design.ship), "");
    EXPECT_EQ(open_edges(design.ship.shape->mesh(0.01)), 0);
    EXPECT_LT(distance_between(design.ship, ship, {0, 0.85 * ship.lpp()}, 10), 1e-6 * ship.beam());
}

TEST(Ends, ABulbTakesItsNewSizes) {
    expect_bulb_follows(merchant_sample());
    expect_bulb_follows(meshed(merchant_sample(), 0.02));
    if (have_real_hulls()) {
        expect_bulb_follows(real_ship("kcs_table.csv"));
    }
}

TEST(Ends, WhatCannotBeDoneIsSaid) {
    const Variation plain(ship_of(Form{}));
    EXPECT_THAT(refusal_of(plain, {.method = Method::ends, .ends = {.bulb_length = 3}}),
                HasSubstr("no bulb"));
    EXPECT_THAT(refusal_of(plain, {.method = Method::ends, .ends = {.stem = {{5, -30, 0}}}}),
                HasSubstr("at most"));
    EXPECT_THAT(message_of<InputError>([&] {
                    plain.solve({.method = Method::ends, .ends = {.stem = {{50, 1, 0}}}});
                }),
                HasSubstr("no point at 50 m"));
}

/// A box whose bottom is cut up to z = 6 aft of x = 10.
Ship notched_box() {
    const auto station = [](double x, double z) {
        return Station{x, {{0, z}, {10, z, PointKind::knuckle}, {10, 10}}};
    };
    return ship_of(
        Parent{{"Notch", 100, 7},
               Offsets{{station(0, 6), station(10, 6), station(10, 0), station(100, 0)}}});
}

TEST(Aperture, ClearancesOfANotchAreItsOwnSizes) {
    Notes notes;
    const std::vector<Clearance> found =
        clearances(notched_box(), {Propeller{8, 2.6, 5}, Rudder{7.5, 3, 0.2, 5.5}}, notes);
    ASSERT_EQ(found.size(), 4U);
    const std::array<Vec2, 4> expected{{{0.9, 1}, {2, 0.75}, {0.5, 0.6}, {0.1, 0.15}}};
    for (std::size_t i = 0; i < found.size(); ++i) {
        EXPECT_NEAR(found[i].actual, expected[i].x, 1e-6) << found[i].field->key;
        EXPECT_NEAR(found[i].required, expected[i].y, 1e-12);
        EXPECT_NEAR(norm(found[i].to - found[i].from), expected[i].x, 1e-6);
    }
    EXPECT_THAT(notes.warnings, testing::ElementsAre(HasSubstr("Tip to hull"), HasSubstr("rudder"),
                                                     HasSubstr("baseline")));
}

TEST(Aperture, APropellerInsideTheHullNeverPasses) {
    Notes notes;
    const std::vector<Clearance> found =
        clearances(notched_box(), {Propeller{30, 3, 2}, Rudder{7.5, 3, 0.2, 6.5}}, notes);
    EXPECT_FALSE(found.at(0).passes());
    EXPECT_FALSE(found.at(1).passes());
    EXPECT_THAT(notes.warnings, testing::Contains(HasSubstr("rudder cuts the hull")));
    EXPECT_THROW(clearances(notched_box(), {Propeller{8, 2.6, 5000}}, notes), InputError);
}

TEST(Aperture, TheSuggestionKeepsEveryLimit) {
    // 3 % below and 20 % above leave 6/1.23 m for the propeller.
    EXPECT_NEAR(suggested_aperture(notched_box()).propeller.value_or(Propeller{}).diameter,
                6 / 1.23, 0.08);
    for (const Ship& ship : {notched_box(), merchant_sample()}) {
        Notes notes;
        EXPECT_EQ(clearances(ship, suggested_aperture(ship), notes).size(), 4U);
        EXPECT_THAT(notes.warnings, testing::IsEmpty());
    }
}

}  // namespace
}  // namespace hullvar::test
