// The skinned surfaces of real ships, against their own offsets.
#include "hullvar/hull/surface.hpp"

#include <gtest/gtest.h>

#include <cmath>

#include "hullvar/io/files.hpp"
#include "support/files.hpp"

namespace hullvar {
namespace {

struct RealShip {
    const char* file;
    ReadOptions options;
};

std::ostream& operator<<(std::ostream& stream, const RealShip& ship) {
    return stream << ship.file;
}

/// Fritsch and Butland's shape-preserving cubic (PCHIP), away from the ends of its data.
double pchip(const std::vector<Vec2>& data, double x) {
    const auto step = [&](std::size_t i) { return data[i + 1].x - data[i].x; };
    const auto secant = [&](std::size_t i) { return (data[i + 1].y - data[i].y) / step(i); };
    const auto slope = [&](std::size_t i) {
        const double before = 2 * step(i) + step(i - 1);
        const double after = step(i) + 2 * step(i - 1);
        return secant(i - 1) * secant(i) <= 0
                   ? 0
                   : (before + after) / (before / secant(i - 1) + after / secant(i));
    };
    std::size_t i = 1;
    while (data[i + 1].x < x) {
        ++i;
    }
    const double t = (x - data[i].x) / step(i);
    return data[i].y + step(i) * t *
                           (secant(i) + (1 - t) * ((slope(i) - secant(i)) * (1 - t) -
                                                   (slope(i + 1) - secant(i)) * t));
}

class RealSurface : public testing::TestWithParam<RealShip> {
protected:
    void SetUp() override {
        SKIP_WITHOUT_REAL_HULLS();
        const Opened opened = open_hull(test::real_hull(GetParam().file), GetParam().options);
        ship = opened.parent;
        const auto& geometry = opened.project.design.parent.geometry;
        const auto* table = std::get_if<OffsetTable>(&geometry);
        stations = (table != nullptr ? to_offsets(*table) : std::get<Offsets>(geometry)).stations;
        // A table does not say where its sections meet the centreline.
        for (Station& station : stations) {
            std::erase_if(station.points,
                          [&](OffsetPoint p) { return table != nullptr && p.y == 0 && p.z > 0; });
        }
        std::sort(stations.begin(), stations.end(), [](auto& a, auto& b) { return a.x < b.x; });
    }

    const Surface& surface() const { return dynamic_cast<const Surface&>(*ship.shape); }

    Ship ship;
    std::vector<Station> stations;
};

TEST_P(RealSurface, PassesThroughEveryOffsetAndStaysWithinThem) {
    Box offsets;
    for (const Station& station : stations) {
        const Section section = surface().section(station.x);
        for (const OffsetPoint& point : station.points) {
            offsets.add({station.x, point.y, point.z});
            EXPECT_LT(section.distance_to({point.y, point.z}), 1e-4 * ship.beam()) << station.x;
        }
    }
    // A Bézier patch lies within the box round its control points.
    Box net;
    for (std::size_t bay = 0; bay < surface().bay_count(); ++bay) {
        for (const std::vector<Yz>& column : surface().net(bay)) {
            for (const Yz point : column) {
                net.add({0, point.y, point.z});
            }
        }
    }
    EXPECT_GE(net.y.low, 0);
    EXPECT_LE(net.y.high, offsets.y.high + 1e-12);
    EXPECT_GE(net.z.low, offsets.z.low - 1e-12);
}

TEST_P(RealSurface, HasNoWaveInItsAreaCurve) {
    const auto area = [&](double x) { return surface().section_area(x, ship.design_waterline()); };
    std::vector<Vec2> areas;
    double largest = 0;
    for (const Station& station : stations) {
        areas.push_back({station.x, area(station.x)});
        largest = std::max(largest, areas.back().y);
    }
    for (int i = 100; i <= 900; ++i) {
        const double x = ship.lpp() * i / 1000;
        // A station beyond the stem has no area, but does not say where the curve reaches zero.
        const auto next = std::ranges::upper_bound(areas, x, {}, &Vec2::x);
        if (next[1].y == 0) {
            continue;
        }
        ASSERT_NEAR(area(x), pchip(areas, x), 0.002 * largest) << x;
    }
}

INSTANTIATE_TEST_SUITE_P(Ships, RealSurface,
                         testing::Values(RealShip{"kcs_table.csv", {.lpp = 230, .draft = 10.8}},
                                         RealShip{"s175.mgf", {.draft = 9.5}},
                                         RealShip{"supply.mgf", {.draft = 6}}));

}  // namespace
}  // namespace hullvar
