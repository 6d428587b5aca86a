// The ends of real ships: their fairness, their triangles, and what they add to the volume.
#include <gtest/gtest.h>

#include <algorithm>
#include <random>

#include "hullvar/io/files.hpp"
#include "support/files.hpp"
#include "support/hulls.hpp"
#include "support/mesh_flaws.hpp"

namespace hullvar::test {
namespace {

/// The heights of a buttock's lowest branch, at even steps from one x to another.
std::vector<double> buttock_heights(const Ship& ship, double y, Interval x, int steps) {
    std::vector<double> heights;
    for (int i = 0; i <= steps; ++i) {
        double lowest = HUGE_VAL;
        for (const Polyline& line :
             ship.shape->cut(Plane::at_x(mix(x.low, x.high, 1.0 * i / steps)))) {
            for (std::size_t k = 1; k < line.size(); ++k) {
                const Vec3 from = line[k - 1];
                const Vec3 to = line[k];
                if ((from.y < y) != (to.y < y)) {
                    lowest = std::min(lowest, mix(from.z, to.z, (y - from.y) / (to.y - from.y)));
                }
            }
        }
        heights.push_back(lowest);
    }
    return heights;
}

/// How far a line sags, at most, below a chord between two of its points.
double deepest_hollow(const std::vector<double>& heights) {
    double deepest = 0;
    for (std::size_t first = 0; first < heights.size(); ++first) {
        for (std::size_t last = first + 2; last < heights.size(); ++last) {
            for (std::size_t i = first + 1; i < last; ++i) {
                const double share = 1.0 * (i - first) / (last - first);
                deepest = std::max(deepest, mix(heights[first], heights[last], share) - heights[i]);
            }
        }
    }
    return deepest;
}

// The offsets of these buttocks are convex, so a hollow in one is a ripple of the fit's.
TEST(RealLines, TheButtocksOfTheSternsHaveNoHollow) {
    SKIP_WITHOUT_REAL_HULLS();
    const Ship supply = open_hull(real_hull("supply.mgf"), {.draft = 6}).design;
    EXPECT_LT(deepest_hollow(buttock_heights(supply, 2, {-4, 3}, 35)), 0.01);
    EXPECT_LT(deepest_hollow(buttock_heights(supply, 4, {-5.8, 3}, 44)), 0.01);
    const Ship s175 = open_hull(real_hull("s175.mgf"), {.draft = 9.5}).design;
    EXPECT_LT(deepest_hollow(buttock_heights(s175, 2, {4.5, 11}, 32)), 0.01);
}

TEST(RealLines, TheSupplyVesselsWaterlinesOnlyNarrowTowardItsStemBar) {
    SKIP_WITHOUT_REAL_HULLS();
    const Ship supply = open_hull(real_hull("supply.mgf"), {.draft = 6}).design;
    for (const double z : {0.3, 0.6, 1.0, 2.0, 4.0, 8.0, 12.0}) {
        Polyline bow = supply.shape->cut(Plane::at_z(z)).at(0);
        std::erase_if(bow, [](Vec3 point) { return point.x < 70; });
        std::ranges::sort(bow, {}, &Vec3::x);
        ASSERT_GT(bow.size(), 10);
        double narrowest = HUGE_VAL;
        for (const Vec3 point : bow) {
            EXPECT_LT(point.y, narrowest + 0.002) << point.x << ", " << z;
            narrowest = std::min(narrowest, point.y);
        }
    }
}

TEST(RealLines, KcsHasNoKnuckleAlongItsForefoot) {
    SKIP_WITHOUT_REAL_HULLS();
    const Ship kcs = open_hull(real_hull("kcs_table.csv"), {.lpp = 230, .draft = 10.8}).design;
    double length = 0;
    for (const Polyline& edge : kcs.shape->outline().edges) {
        for (std::size_t i = 1; i < edge.size(); ++i) {
            length += edge[i].x > 200 && edge[i].z < 1 ? norm(edge[i] - edge[i - 1]) : 0;
        }
    }
    EXPECT_LT(length, 0.01 * 230);
}

// These skins have folds a few millimetres wide, along the keel and at the stem head.
TEST(RealLines, NoTrianglesOfASkinCross) {
    SKIP_WITHOUT_REAL_HULLS();
    for (const Opened& hull : {open_hull(real_hull("hull_30fr.gf"), {.draft = 5}),
                               open_hull(real_hull("SecLine.dat"), {.lpp = 110, .draft = 4.5})}) {
        const MeshFlaws flaws = flaws_of(hull.design.shape->mesh(0));
        EXPECT_EQ(flaws.bad_edges, 0);
        EXPECT_EQ(flaws.crossings, 0) << flaws.where.x;
    }
}

TEST(RealLines, ASkinStaysSoundWithHalfItsStationsLeftOut) {
    SKIP_WITHOUT_REAL_HULLS();
    const auto volume_of = [](const ShapePtr& shape) {
        return shape->immersion(Plane::at_z(5)).volume;
    };
    std::mt19937 dice(1);
    for (const char* file : {"supply.mgf", "hull_30fr.gf"}) {
        const Parent whole = open_hull(real_hull(file), {.draft = 5}).project.design.parent;
        const double volume = volume_of(ship_of(whole).shape);
        for (int round = 0; round < 8; ++round) {
            Parent parent = whole;
            std::vector<Station>& stations = std::get<Offsets>(parent.geometry).stations;
            for (std::size_t i = stations.size() - 2; i > 0; --i) {
                if (dice() % 2 == 0) {
                    stations.erase(stations.begin() + i);
                }
            }
            const ShapePtr shape = ship_of(parent).shape;
            EXPECT_EQ(flaws_of(shape->mesh(0)).bad_edges, 0) << file << round;
            // It is as near to the whole ship's volume as fit 1, a plain skin, or nearer.
            parent.fit = 1;
            EXPECT_LT(std::abs(volume_of(shape) / volume - 1),
                      std::abs(volume_of(ship_of(parent).shape) / volume - 1) + 0.002)
                << file << round;
        }
    }
}

double volume_aft_of(const Ship& ship, double x) {
    return ship.shape->proportions(Plane::at_z(ship.draft()), x).volume_aft;
}

// These two references stop at the last station, where the bow is still open.
TEST(RealLines, UpToTheLastStationTheVolumeIsTheReferences) {
    SKIP_WITHOUT_REAL_HULLS();
    const Ship s175 = open_hull(real_hull("s175.mgf"), {.draft = 9.5}).design;
    EXPECT_NEAR(volume_aft_of(s175, 175) / 24'009, 1, 0.0043);
    const Ship yacht = open_hull(real_hull("pdstrip_yacht_geomet.out")).design;
    EXPECT_NEAR(volume_aft_of(yacht, 18) / 24.7, 1, 0.004);
}

}  // namespace
}  // namespace hullvar::test
