#include "hullvar/hull/lines.hpp"

#include <gtest/gtest.h>

#include <cmath>

#include "hullvar/hydrostatics/hydrostatics.hpp"
#include "support/gauges.hpp"
#include "support/hulls.hpp"

namespace hullvar {
namespace {

double wigley_half_breadth(double x, double z) {
    return 5 * (1 - std::pow(x / 50 - 1, 2)) * (1 - std::pow(std::max(0.0, 1 - z / 6.25), 2));
}

TEST(Cut, LiesOnTheHullAndOnThePlane) {
    const Ship ship = test::ship_of(test::wigley_parent());
    for (const Plane& plane : {Plane::at_x(31), Plane::at_z(2.2), Plane::at_z(2.5), Plane::at_y(2),
                               diagonal_plane(6.25, 45)}) {
        const std::vector<Polyline> lines = ship.shape->cut(plane);
        ASSERT_EQ(lines.size(), 1);
        EXPECT_GT(lines[0].size(), 10);
        for (const Vec3 point : lines[0]) {
            EXPECT_NEAR(plane.height(point), 0, 1e-8);
            if (point.z < 9.999) {
                EXPECT_NEAR(point.y, wigley_half_breadth(point.x, point.z), 2e-3);
            }
        }
    }
}

TEST(Cut, ChordsStayOnTheHullWhereALineBends) {
    const Ship ship = test::ship_of(test::wigley_parent());
    for (const double y : {0.5, 2.0, 4.0, 4.9}) {
        const Polyline line = ship.shape->cut(Plane::at_y(y)).at(0);
        for (std::size_t i = 1; i < line.size(); ++i) {
            const Vec3 middle = mix(line[i - 1], line[i], 0.5);
            if (middle.z < 9.999) {
                EXPECT_NEAR(wigley_half_breadth(middle.x, middle.z), y, 3e-3) << middle.x;
            }
        }
    }
}

TEST(Outline, ProfileOfTheWigleyHullIsItsRectangle) {
    double length = 0;
    for (const Polyline& line : test::ship_of(test::wigley_parent()).shape->outline().profile) {
        for (std::size_t i = 1; i < line.size(); ++i) {
            length += norm(line[i] - line[i - 1]);
        }
    }
    EXPECT_NEAR(length, 220, 1e-9);
}

TEST(Lines, TableOfABoxHasItsFlatBottomAndDeck) {
    const OffsetTable table =
        take_table(test::ship_of(test::box_parent()), {0, 50, 120}, {0, 5, 10, 11});
    const std::vector<std::optional<double>> expected{10, 10, 10, {}};
    EXPECT_EQ(table.rows[0].half_breadths, expected);
    EXPECT_EQ(table.rows[1].half_breadths, expected);
    EXPECT_FALSE(table.rows[2].half_breadths[1]);
}

TEST(Lines, OffsetsTakenFromAHullGiveItBack) {
    const Ship ship = test::ship_of(test::wigley_parent());
    std::vector<double> stations;
    for (const GridLine& station : standard_stations(ship)) {
        stations.push_back(station.position);
    }
    const Ship again = test::ship_of({ship.particulars, take_offsets(ship, stations)});
    EXPECT_NEAR(hydrostatics(again).volume, 25000.0 / 9, 0.28);
}

TEST(Maps, InsertingAMiddleBodyAddsItsPrism) {
    const Ship ship = test::ship_of(test::parabolic_parent(0, 0));
    EXPECT_TRUE(ship.shape->parallel_middle_body(5).empty());
    const ShapePtr longer = ship.shape->stretched({[](double x) { return x; }, {}, 12, 50});
    EXPECT_EQ(longer->parallel_middle_body(5), (Interval{50, 62}));
    EXPECT_NEAR(longer->immersion(Plane::at_z(5)).volume, 20000.0 / 3 + 1200, 1e-8);
    EXPECT_EQ(test::open_edges(longer->mesh(0.05)), 0);
}

TEST(Maps, DividingChangesNothing) {
    const Ship ship = test::ship_of(test::parabolic_parent(10, 5));
    const ShapePtr divided = ship.shape->divided(std::vector{3.3, 39.99, 55.001});
    EXPECT_EQ(divided->parallel_middle_body(5), (Interval{40, 55}));
    EXPECT_NEAR(divided->immersion(Plane::at_z(5)).volume, 100 * (15 + 85 * 2.0 / 3), 1e-8);
}

TEST(Maps, ScalingAndReshapingScaleTheVolume) {
    const ShapePtr box = test::ship_of(test::box_parent()).shape;
    EXPECT_NEAR(box->scaled({2, 0.5, 3})->immersion(Plane::at_z(99)).volume, 60000, 1e-7);
    const ShapePtr wedge = box->reshaped([](Vec3 p) { return Yz{p.y * (1 - p.z / 20), p.z}; });
    EXPECT_NEAR(wedge->immersion(Plane::at_z(99)).volume, 15000, 1e-6);
}

TEST(Maps, AScaledHullMeasuresAsOneWhosePointsWereMoved) {
    const ShapePtr parent = test::ship_of(test::wigley_parent()).shape;
    const LengthMap longer{[](double x) { return x; }, {33.3}, 50, 7};
    const ShapePtr scaled = parent->scaled({1, 2, 0.4})->scaled({1, 0.7, 2})->stretched(longer);
    const ShapePtr moved = parent->reshaped([](Vec3 p) {
                                     return Yz{1.4 * p.y, 0.8 * p.z};
                                 })
                               ->stretched(longer);
    for (const Plane& water : {Plane::at_z(4), Plane::through({50, 1, 4}, {0.02, 0.6, 0.8})}) {
        const Immersion got = scaled->immersion(water);
        const Immersion wanted = moved->immersion(water);
        EXPECT_NEAR(got.volume / wanted.volume, 1, 1e-9);
        EXPECT_NEAR(got.waterplane_area / wanted.waterplane_area, 1, 1e-9);
        for (const auto sum : {&Immersion::volume_moment, &Immersion::waterplane_moment,
                               &Immersion::waterplane_squares, &Immersion::waterplane_products}) {
            EXPECT_LT(norm(got.*sum - wanted.*sum), 1e-9 * norm(wanted.*sum));
        }
        const Proportions own = scaled->proportions(water, 50);
        const Proportions other = moved->proportions(water, 50);
        EXPECT_NEAR(own.wetted_surface / other.wetted_surface, 1, 1e-9);
        EXPECT_NEAR(own.waterline_breadth, other.waterline_breadth, 1e-8);
    }
}

TEST(Cut, GivesTheSameLinesAfterManyOthers) {
    const ShapePtr hull = test::ship_of(test::wigley_parent()).shape;
    for (int round = 0; round < 2; ++round) {
        for (int k = 1; k < 150; ++k) {
            const double x = 0.6 * k;
            EXPECT_EQ(hull->cut(Plane::at_x(x)).at(0).at(0).x, x);
            EXPECT_NEAR(hull->cut(Plane::at_z(3)).at(0).at(1).z, 3, 1e-6);
            EXPECT_NEAR(hull->cut(Plane::at_y(3)).at(0).at(1).y, 3, 1e-6);
        }
    }
}

}  // namespace
}  // namespace hullvar
