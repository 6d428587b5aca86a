// Point lists are cut from hulls whose bottoms are formulas, and measured between their stations.
#include <gmock/gmock.h>

#include <cmath>

#include "hull/faces/face_grid.hpp"
#include "hullvar/hull/fitted_profiles.hpp"
#include "support/hulls.hpp"
#include "support/mesh_flaws.hpp"

namespace hullvar::test {
namespace {

using testing::Contains;
using testing::HasSubstr;

const Surface& surface_in(const Ship& ship) {
    return dynamic_cast<const Surface&>(*ship.shape);
}

double greatest_miss(const Ship& ship, const Offsets& offsets) {
    double miss = 0;
    for (const Station& station : offsets.stations) {
        const Section section = surface_in(ship).section(station.x);
        for (const OffsetPoint& point : station.points) {
            miss = std::max(miss, point.y > 0 ? section.distance_to({point.y, point.z}) : 0);
        }
    }
    return miss;
}

/// A pram stern 16 m wide, with a chine. Its hollow bottom is cut off aft by a raked flat.
struct PramStern : testing::Test {
    static double bottom(double x, double y) { return 2 - 0.05 * x + 1.5 * std::log1p(y / 2); }
    static double flat(double x) { return 4.2 - 0.28 * x; }
    static double edge(double x) {
        return std::max(0.3, 2 * std::expm1((flat(x) - bottom(x, 0)) / 1.5));
    }

    static Parent parent() {
        Offsets offsets;
        for (const double x : {0, 2, 4, 6, 8, 12, 16, 20, 25, 30}) {
            Station& station = offsets.stations.emplace_back(Station{x});
            station.points.push_back({0, bottom(x, edge(x))});
            // The number of points varies, as it does in a real list.
            const int count = 12 + static_cast<int>(x) % 3;
            for (int k = 0; k <= count; ++k) {
                const double y = mix(edge(x), 8.0, 1.0 * k / count);
                station.points.push_back(
                    {y, bottom(x, y), k % count == 0 ? PointKind::knuckle : PointKind::automatic});
            }
            station.points.push_back({8, 7});
        }
        return {{"Pram", 30, 5}, offsets};
    }

    /// The greatest distance of the true bottom from the surface, where the flat cuts across it.
    static double ripple_of(const Parent& parent) {
        const Ship ship = ship_of(parent);
        double worst = 0;
        for (int i = 1; i < 32; ++i) {
            const double x = i / 4.0;
            const Section section = surface_in(ship).section(x);
            for (int k = 1; k < 20; ++k) {
                const double y = mix(edge(x), 8.0, k / 20.0);
                worst = std::max(worst, section.distance_to({y, bottom(x, y)}));
            }
        }
        return worst;
    }
};

TEST_F(PramStern, TheBottomIsFairRightUpToTheFlat) {
    EXPECT_LT(ripple_of(parent()), 3e-4 * 16);
    Parent released = parent();
    released.fit = 1;
    EXPECT_GT(ripple_of(released), 1e-3 * 16) << "This hull no longer shows the fault";

    const Ship ship = ship_of(parent());
    EXPECT_LT(greatest_miss(ship, std::get<Offsets>(parent().geometry)), 1e-4 * 16);
    const MeshFlaws flaws = flaws_of(ship.shape->mesh(0));
    EXPECT_EQ(flaws.bad_edges + flaws.crossings, 0);
}

TEST_F(PramStern, AFlatThatIsOutOfLevelByRoundingKeepsItsWidth) {
    Parent rounded = parent();
    std::get<Offsets>(rounded.geometry).stations[2].points[0].z -= 4e-5;
    const Section section = surface_in(ship_of(rounded)).section(3.5);
    EXPECT_LT(section.distance_to({edge(3.5) - 0.2, flat(3.5)}), 0.01);
    EXPECT_LT(ripple_of(rounded), 3e-4 * 16);
}

/// A yacht's canoe body. The keel is the parabola z = ((x − 10) / 10)², and the deck is at z = 1.
/// The sections are ellipses, cut at 19 stations of which the last is 1 m short of the stem head.
Parent canoe_body() {
    Offsets offsets;
    for (int i = 1; i <= 19; ++i) {
        Station& station = offsets.stations.emplace_back(Station{1.0 * i});
        const double depth = 1 - std::pow((i - 10) / 10.0, 2);
        for (int k = 0; k <= 12; ++k) {
            const double angle = k / 12.0 * std::acos(0.0);
            station.points.push_back(
                {2 * std::sqrt(depth) * std::sin(angle), 1 - depth * std::cos(angle)});
        }
    }
    return {{"Canoe body", 18, 0.7}, offsets};
}

TEST(PointList, AnOverhangGoesOnAlongItsKeel) {
    const FittedProfile stem = fitted_profiles(canoe_body()).stem;
    ASSERT_GT(stem.points.back().x, 19.5);
    for (const Vec2 point : stem.points) {
        EXPECT_NEAR(point.y, std::pow((point.x - 10) / 10, 2), 0.025) << point.x;
    }
    const Ship ship = ship_of(canoe_body());
    EXPECT_TRUE(surface_in(ship).faces().is_lofted);
    EXPECT_LT(greatest_miss(ship, std::get<Offsets>(canoe_body().geometry)), 1e-4 * 4);
}

TEST(PointList, OneSectionAndAnEmptyStationMakeAWedge) {
    const Offsets offsets{{{0, {{0, 0}, {10, 0}, {10, 10}}}, {100, {}}}};
    const Ship ship = ship_of({{"Wedge", 100, 5}, offsets});
    EXPECT_NEAR(ship.shape->immersion(Plane::at_z(5)).volume, 100 * 20 * 5 / 2.0, 1e-6);
}

/// A bulb whose top rises forward and then falls has no one stem for each waterline.
TEST(PointList, ABowThatCannotBeClosedDrawsAWarning) {
    Offsets offsets;
    for (const double x : {0, 10, 20, 30, 40, 45, 50, 52, 54, 56}) {
        Station& station = offsets.stations.emplace_back(Station{x});
        const double radius = x < 50 ? 2 : x == 52 ? 1.9 : x == 54 ? 1.95 : 1.8;
        const double full = std::clamp((50 - x) / 20, 0.0, 1.0);
        for (int k = 0; k <= 16; ++k) {
            const double angle = k / 8.0 * std::acos(0.0);
            const double z = radius * (1 - std::cos(angle));
            const double y = k % 16 == 0 ? 0 : 0.7 * radius * std::sin(angle);
            station.points.push_back({y + 5 * full * std::sqrt(z / 4), z});
        }
        if (x >= 50) {
            station.points.push_back({0, 4.5 + (x - 50) / 2});
        }
        station.points.push_back({mix(2 - (x - 50) / 5, 7.0, full), 9});
    }
    Notes notes;
    const Ship ship = make_ship({{"Gooseneck", 50, 4}, offsets}, notes);
    EXPECT_LT(greatest_miss(ship, offsets), 1e-4 * ship.beam());
    EXPECT_EQ(ship.shape->bounds().x.high, 56);
    EXPECT_THAT(notes.warnings, Contains(HasSubstr("The bow is cut off flat")));
}

}  // namespace
}  // namespace hullvar::test
