// Hulls given by formulas are cut into tables, and the fitted surface is measured against them.
#include <gmock/gmock.h>

#include <numbers>

#include "hull/faces/face_grid.hpp"
#include "hullvar/core/error.hpp"
#include "hullvar/hull/fitted_profiles.hpp"
#include "hullvar/hull/lines.hpp"
#include "support/hulls.hpp"
#include "support/mesh_flaws.hpp"

namespace hullvar::test {
namespace {

using std::numbers::pi;
using testing::Contains;
using testing::HasSubstr;
using testing::IsEmpty;

/// The half-breadth at x and z; not positive where there is no hull.
using Formula = std::function<double(double, double)>;

std::vector<double> steps(double from, double to, double step) {
    std::vector<double> values;
    for (int i = 0; from + i * step <= to + 1e-9; ++i) {
        values.push_back(from + i * step);
    }
    return values;
}

Parent cut_from(const Formula& hull, const std::vector<double>& stations,
                const std::vector<double>& waterlines) {
    OffsetTable table{waterlines};
    for (const double x : stations) {
        OffsetTable::Row& row = table.rows.emplace_back(OffsetTable::Row{x});
        for (const double z : waterlines) {
            row.half_breadths.push_back(hull(x, z) > 0 ? std::optional(hull(x, z)) : std::nullopt);
        }
    }
    return {{"Test", 100, 5}, table};
}

double root(double square) {
    return square > 0 ? std::sqrt(square) : 0;
}

/// A section 16 m wide with a flat of bottom and a bilge radius of 2 m.
double midship(double z) {
    return z < 0 ? 0 : 6 + root(4 - std::pow(std::max(0.0, 2 - z), 2));
}

double breadth_at(const Ship& ship, double x, double z) {
    return take_table(ship, {x}, {z}).rows[0].half_breadths[0].value_or(0);
}

Interval waterline_ends(const Ship& ship, double z) {
    Interval ends;
    for (const Polyline& line : ship.shape->cut(Plane::at_z(z))) {
        std::ranges::for_each(line, [&](Vec3 point) { ends.add(point.x); });
    }
    return ends;
}

/// By the midpoint rule.
double volume_of(const Formula& hull, Interval x, Interval z) {
    constexpr int count = 700;
    double sum = 0;
    for (int i = 0; i < count; ++i) {
        for (int k = 0; k < count; ++k) {
            sum += std::max(0.0, hull(mix(x.low, x.high, (i + 0.5) / count),
                                      mix(z.low, z.high, (k + 0.5) / count)));
        }
    }
    return 2 * sum * x.length() * z.length() / (count * count);
}

double volume_of(const Ship& ship, double z) {
    return ship.shape->immersion(Plane::at_z(z)).volume;
}

/// Expects a lofted surface that passes through the table, and makes a sound mesh.
Ship lofted_ship(const Parent& parent, Notes& notes) {
    Ship ship = make_ship(parent, notes);
    const auto& surface = dynamic_cast<const Surface&>(*ship.shape);
    EXPECT_TRUE(surface.faces().is_lofted);
    const auto& table = std::get<OffsetTable>(parent.geometry);
    for (const OffsetTable::Row& row : table.rows) {
        const Section section = surface.section(row.x);
        for (std::size_t j = 0; j < table.waterlines.size(); ++j) {
            if (const std::optional<double> y = row.half_breadths[j]) {
                EXPECT_LT(section.distance_to({*y, table.waterlines[j]}), 1e-4 * ship.beam())
                    << row.x;
            }
        }
    }
    const MeshFlaws flaws = flaws_of(ship.shape->mesh(0));
    EXPECT_EQ(flaws.bad_edges + flaws.crossings, 0);
    return ship;
}

Ship lofted_ship(const Parent& parent) {
    Notes notes;
    Ship ship = lofted_ship(parent, notes);
    EXPECT_THAT(notes.warnings, IsEmpty());
    return ship;
}

/// Elliptical waterlines between a raked stern and a raked stem, neither of which is at a station.
struct RoundEnded : testing::Test {
    static double stern(double z) { return 7 - 1.1 * z; }
    static double stem(double z) { return 93 + 1.1 * z; }
    static double hull(double x, double z) {
        return midship(z) * root(1 - std::pow((x - 50) / (stem(z) - 50), 2));
    }
    static Parent parent() {
        return cut_from(hull, steps(0, 100, 5), {0, 0.5, 1, 2, 3, 4, 5, 6, 8});
    }
    static Parent with_profiles() {
        Parent result = parent();
        result.lines = {.stem = {{stem(0), 0}, {stem(8), 8}},
                        .stern = {{stern(0), 0}, {stern(8), 8}}};
        return result;
    }
};

TEST_F(RoundEnded, TheGivenProfilesAreEdgesOfTheSurface) {
    const Ship ship = lofted_ship(with_profiles());
    for (const double z : steps(0.3, 7.9, 0.4)) {
        EXPECT_NEAR(waterline_ends(ship, z).low, stern(z), 0.005) << z;
        EXPECT_NEAR(waterline_ends(ship, z).high, stem(z), 0.005) << z;
        // Half a metre from a round stem the hull is already over a metre broad.
        EXPECT_NEAR(breadth_at(ship, stem(z) - 0.5, z), hull(stem(z) - 0.5, z), 0.1) << z;
    }
    const double volume = volume_of(hull, {-2, 102}, {0, 5});
    EXPECT_NEAR(volume_of(ship, 5), volume, 1e-3 * volume);
    EXPECT_THAT(ship.shape->outline().estimated, IsEmpty());
    EXPECT_FALSE(fitted_profiles(with_profiles()).stem.estimated);
}

TEST_F(RoundEnded, WithNoProfileTheStemIsEstimatedAndTheUserIsTold) {
    Notes notes;
    const Ship ship = lofted_ship(parent(), notes);
    EXPECT_THAT(notes.assumptions, Contains(HasSubstr("estimated from the trends")));
    for (const double z : steps(0.3, 7.9, 0.4)) {
        // A quarter of the distance between two stations.
        EXPECT_NEAR(waterline_ends(ship, z).high, stem(z), 1.25) << z;
    }
    const Outline outline = ship.shape->outline();
    ASSERT_FALSE(outline.estimated.empty());
    EXPECT_GT(outline.profile[outline.estimated.back()].front().x, 90);
}

TEST_F(RoundEnded, TheEstimateGivenBackKeepsTheVolume) {
    const FittedProfiles profiles = fitted_profiles(parent());
    Parent again = parent();
    again.lines = {profiles.stem.points, profiles.stern.points};
    const Ship first = lofted_ship(parent());
    EXPECT_NEAR(volume_of(lofted_ship(again), 8), volume_of(first, 8), 5e-4 * volume_of(first, 8));
}

TEST_F(RoundEnded, AProfileThatContradictsTheOffsetsIsRefused) {
    Parent wrong = with_profiles();
    wrong.lines.stem = {{80, 0}, {85, 8}};
    Notes notes;
    EXPECT_THAT([&] { make_ship(wrong, notes); },
                testing::ThrowsMessage<InputError>(HasSubstr("stem profile ends the waterline")));
}

TEST_F(RoundEnded, HeightsOnButtocksAreMetAndAWrongOneDrawsAWarning) {
    Parent coarse = cut_from(hull, steps(0, 100, 5), {0, 2, 4, 6, 8});
    coarse.lines = with_profiles().lines;
    for (const double x : steps(20, 80, 5)) {
        coarse.lines.buttocks.push_back({x, hull(x, 0.6), 0.6});
    }
    const Ship ship = lofted_ship(coarse);
    for (const Vec3 point : coarse.lines.buttocks) {
        EXPECT_NEAR(breadth_at(ship, point.x, point.z), point.y, 0.003);
    }
    coarse.lines.buttocks[3].y += 1.5;
    Notes notes;
    lofted_ship(coarse, notes);
    EXPECT_THAT(notes.warnings,
                Contains(AllOf(HasSubstr("heights on buttocks"), HasSubstr("x = 35 m"))));
}

TEST_F(RoundEnded, TheDeckFollowsAGivenSheer) {
    const auto sheer = [](double x) { return 7 + 2 * std::pow((x - 50) / 50, 2); };
    Parent parent = with_profiles();
    parent.lines.stem[1] = {stem(10), 10};
    parent.lines.stern[1] = {stern(10), 10};
    for (const double x : steps(0, 100, 5)) {
        parent.lines.deck_height.push_back({x, sheer(x)});
        parent.lines.deck_breadth.push_back({x, hull(x, sheer(x))});
    }
    Notes notes;
    const Ship ship = make_ship(parent, notes);
    EXPECT_THAT(notes.warnings, IsEmpty());
    for (const double x : steps(2.5, 97.5, 5)) {
        const Section section = dynamic_cast<const Surface&>(*ship.shape).section(x);
        EXPECT_NEAR(section.spans[section.deck].p[0].z, sheer(x), 0.005) << x;
        EXPECT_NEAR(section.spans[section.deck].p[0].y, hull(x, sheer(x)), 0.03) << x;
    }
}

TEST_F(RoundEnded, APointListWithACamberedDeckGainsTheSameEnds) {
    Offsets offsets;
    for (const double x : steps(0, 100, 5)) {
        const double keel = std::max(0.0, (std::abs(x - 50) - 43) / 1.1);
        Station& station = offsets.stations.emplace_back(Station{x, {{0, keel}}});
        for (const double t : steps(keel > 0 ? 0.1 : 0, 1, 0.05)) {
            const double z = mix(keel, 8.0, t * t);
            station.points.push_back({hull(x, z), z});
        }
        const double y = station.points.back().y;
        station.points.insert(station.points.end(), {{y / 2, 8 + 0.03 * y}, {0, 8 + 0.04 * y}});
    }
    const Ship ship = ship_of({{"Test", 100, 5}, offsets});
    EXPECT_TRUE(dynamic_cast<const Surface&>(*ship.shape).faces().is_lofted);
    EXPECT_NEAR(ship.depth(), 8.32, 0.002);
    for (const double z : steps(1, 6, 0.5)) {
        EXPECT_NEAR(waterline_ends(ship, z).high, stem(z), 1.25) << z;
    }
}

TEST(Loft, ABilgeBelowTheFirstWaterlineIsRound) {
    const Ship ship = lofted_ship(
        cut_from([](double, double z) { return midship(z); }, {0, 50, 100}, {0, 2, 4, 6, 8}));
    const auto& surface = dynamic_cast<const Surface&>(*ship.shape);
    EXPECT_THAT(surface.section(30).knuckles(), IsEmpty());
    // A chine would take off 4 m², and a circle takes off (4 − π) × 2.
    EXPECT_NEAR(surface.section(30).area_below(5), 80 - 2 * (4 - pi), 0.15);
}

TEST(Loft, ABulbThatTheLastStationCutsIsClosedButATransomStaysFlat) {
    const Formula hull = [](double x, double z) {
        const double body =
            midship(z) * (x < 50 ? 1 - 0.4 * std::pow(1 - x / 50, 2) : 1 - std::pow(x / 50 - 1, 2));
        return std::max(
            body,
            x > 80 ? root(4 - std::pow(z - 2.5, 2) - std::pow(std::max(0.0, x - 99), 2) / 3) : 0);
    };
    const Ship ship = lofted_ship(cut_from(hull, steps(0, 100, 5), {0, 1, 2, 3, 4, 5, 6, 8}));
    const Interval x = ship.shape->bounds().x;
    EXPECT_NEAR(x.high, 99 + std::sqrt(12), 0.04 * ship.beam());
    EXPECT_NEAR(ship.shape->section_area(x.high, Plane::at_z(8)), 0, 1e-3);
    EXPECT_NEAR(x.low, 0, 1e-9);
    EXPECT_NEAR(breadth_at(ship, 0, 4), 0.6 * 8, 0.002);
}

TEST(Loft, ARakedTransomIsAFlatFaceOnItsProfile) {
    const auto transom = [](double z) { return 4 - 0.8 * z; };
    const auto keel = [](double x) { return 3 * std::pow(std::max(0.0, 1 - x / 30), 2); };
    const Formula hull = [&](double x, double z) {
        const double plan =
            x < 50 ? 1 - 0.2 * std::pow(1 - x / 50, 2) : 1 - std::pow(x / 50 - 1, 2);
        return x < transom(z)
                   ? 0
                   : 8 * plan * root(1 - std::pow(std::max(0.0, 1 - (z - keel(x)) / 3), 2));
    };
    Parent parent = cut_from(hull, steps(0, 100, 5), {0, 0.5, 1, 1.5, 2, 3, 4, 5, 6, 8});
    for (const double z : std::get<OffsetTable>(parent.geometry).waterlines) {
        parent.lines.stern.push_back({std::max(transom(z), 30 * (1 - std::sqrt(z / 3))), z});
    }
    const Ship ship = lofted_ship(parent);
    for (const double z : steps(4.3, 7.9, 0.4)) {
        EXPECT_NEAR(waterline_ends(ship, z).low, transom(z), 0.01) << z;
        EXPECT_NEAR(breadth_at(ship, transom(z) + 0.05, z), hull(transom(z) + 0.05, z), 0.25) << z;
    }
    const double volume = volume_of(hull, {-3, 100}, {0, 8});
    EXPECT_NEAR(volume_of(ship, 8), volume, 3e-3 * volume);
}

/// An ellipsoid 16 m long, 5 m wide and 5 m deep hangs under the keel, with its middle at x.
void expect_dome_at(double middle) {
    const Formula hull = [middle](double x, double z) {
        const double body = z < 0 ? 0
                                  : (0.02 + 8 * root(1 - std::pow(std::max(0.0, 1 - z / 4), 2))) *
                                        (1 - std::pow(x / 50 - 1, 2));
        return std::max(body, 2.5 * root(1 - std::pow((x - middle) / 8, 2) - std::pow(z / 2.5, 2)));
    };
    const Ship ship =
        lofted_ship(cut_from(hull, steps(0, 100, 2.5), {-2, -1, 0, 1, 2, 3, 4, 6, 8}));
    EXPECT_NEAR(ship.shape->bounds().z.low, -2.5, 0.25);
    EXPECT_NEAR(volume_of(ship, -0.5), volume_of(hull, {0, 100}, {-2.5, -0.5}), 5);
    EXPECT_NEAR(waterline_ends(ship, -1).low, middle - 8 * root(1 - 0.16), 0.04 * ship.beam());
    EXPECT_NEAR(waterline_ends(ship, -1).high, middle + 8 * root(1 - 0.16), 0.04 * ship.beam());
    EXPECT_NEAR(ship.shape->section_area(20, Plane::at_z(0)), 0, 1e-9);
}

TEST(Loft, ASonarDomeHangsUnderTheBow) {
    expect_dome_at(91);
}

TEST(Loft, SoDoesABodyAmidships) {
    expect_dome_at(51);
}

TEST(TableBottom, ARisingFlatBottomRunsThroughTheGaps) {
    const Formula barge = [](double x, double z) {
        return z >= std::max({0.0, 0.28 * (10 - x), 0.3 * (x - 90)}) ? 9 : 0;
    };
    Notes notes;
    const Ship ship = make_ship(
        cut_from(barge, {0, 2.5, 5, 7.5, 10, 50, 90, 92.5, 95, 97.5, 100}, steps(0, 4, 0.8)),
        notes);
    EXPECT_NEAR(volume_of(ship, 3), 18 * (300 - 14 - 15), 0.01 * 18 * 271);
    EXPECT_THAT(notes.assumptions, Contains(HasSubstr("flat bottom rises")));
    EXPECT_NEAR(breadth_at(ship, 100, 3.5), 9, 1e-9);
    EXPECT_EQ(ship.shape->bounds().x, (Interval{0, 100}));
}

TEST(TableBottom, ATableWithNoBaselineKeepsItsBottom) {
    const Formula hull = [](double x, double z) {
        return midship(z) * (1 - std::pow(x / 50 - 1, 2));
    };
    Notes notes;
    const Ship ship = make_ship(cut_from(hull, steps(0, 100, 5), {0.5, 1, 2, 3, 4, 6}), notes);
    const double volume = volume_of(hull, {0, 100}, {0, 4});
    EXPECT_NEAR(volume_of(ship, 4), volume, 5e-3 * volume);
    EXPECT_THAT(notes.warnings, Contains(HasSubstr("carried down to the baseline")));
}

TEST(Loft, AChineInATableStaysSharp) {
    const Formula boat = [](double x, double z) {
        return std::min(3 * z, 5.6 + 0.2 * z) * (1 - std::pow(x / 110, 3));
    };
    const Ship ship = ship_of(cut_from(boat, steps(0, 100, 10), steps(0, 6, 0.5)));
    const std::vector<Yz> knuckles =
        dynamic_cast<const Surface&>(*ship.shape).section(35).knuckles();
    ASSERT_EQ(knuckles.size(), 1U);
    EXPECT_NEAR(knuckles[0].z, 2, 0.01);
}

/// The stern has a chine, so the hull is skinned; the bow is round, and is lofted on to it.
TEST_F(RoundEnded, TheBowOfAChinedHullEndsOnItsGivenProfile) {
    Offsets offsets;
    for (const double x : steps(0, 95, 5)) {
        const double keel = std::max(0.0, (x - 93) / 1.1);
        Station& station = offsets.stations.emplace_back(Station{x, {{0, keel}}});
        if (x < 30) {
            station.points.insert(station.points.end(),
                                  {{8, 1.5 - x / 30, PointKind::knuckle}, {8, 8}});
            continue;
        }
        for (const double t : steps(keel > 0 ? 0.1 : 0, 1, 0.05)) {
            const double z = mix(keel, 8.0, t * t);
            station.points.push_back({hull(std::max(x, 50.0), z), z});
        }
    }
    Notes notes;
    const Ship ship =
        make_ship({{"Test", 100, 5}, offsets, {.stem = with_profiles().lines.stem}}, notes);
    EXPECT_THAT(notes.warnings, IsEmpty());
    for (const double z : steps(0.3, 7.9, 0.4)) {
        EXPECT_NEAR(waterline_ends(ship, z).high, stem(z), 0.01) << z;
    }
    EXPECT_EQ(dynamic_cast<const Surface&>(*ship.shape).section(12).knuckles().size(), 1U);
    const MeshFlaws flaws = flaws_of(ship.shape->mesh(0));
    EXPECT_EQ(flaws.bad_edges + flaws.crossings, 0);
}

}  // namespace
}  // namespace hullvar::test
