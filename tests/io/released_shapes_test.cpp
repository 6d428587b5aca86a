// A project keeps its shape in every later release. Beside each NAME.hull in fixtures/ is a
// NAME.shape.json: what the release that saved it measured on its design. Neither is ever changed.
#include <algorithm>
#include <nlohmann/json.hpp>

#include "hullvar/hull/lines.hpp"
#include "io/reading.hpp"

namespace hullvar::test {
namespace {

std::filesystem::path fixture(const std::string& name) {
    return source_file("tests/io/fixtures") / name;
}

std::vector<std::string> saved_projects() {
    std::vector<std::string> names;
    for (const auto& entry : std::filesystem::directory_iterator(fixture(""))) {
        if (entry.path().extension() == ".hull") {
            names.push_back(entry.path().stem().string());
        }
    }
    std::ranges::sort(names);
    return names;
}

/// The half-breadths show the outer shell; the area shows a tunnel or a catamaran's inner side.
void expect_recorded_station(const Ship& ship, const nlohmann::json& station,
                             const std::vector<double>& waterlines, double tolerance) {
    const double x = station.at("x");
    const OffsetTable table = take_table(ship, {x}, waterlines);
    for (std::size_t i = 0; i < waterlines.size(); ++i) {
        const nlohmann::json& y = station.at("y").at(i);
        EXPECT_NEAR(table.rows[0].half_breadths[i].value_or(0), y.is_null() ? 0 : y.get<double>(),
                    tolerance)
            << "x = " << x << ", z = " << waterlines[i];
    }
    EXPECT_NEAR(ship.shape->section_area(x, ship.design_waterline()), station.at("area"),
                tolerance * ship.draft())
        << "x = " << x;
}

void expect_recorded_shape(const Opened& hull, const nlohmann::json& record) {
    const double tolerance = 1e-6 * record.at("beam").get<double>();
    const double volume = record.at("volume");
    const Ship& ship = hull.design;
    EXPECT_NEAR(row_of(hull).volume, volume, 1e-6 * volume);
    EXPECT_NEAR(row_of(hull).lcb, record.at("lcb"), tolerance);
    EXPECT_NEAR(ship.beam(), record.at("beam"), tolerance);
    EXPECT_NEAR(ship.shape->bounds().x.low, record.at("aft"), tolerance);
    EXPECT_NEAR(ship.shape->bounds().x.high, record.at("fore"), tolerance);
    for (const nlohmann::json& station : record.at("stations")) {
        expect_recorded_station(ship, station, record.at("waterlines"), tolerance);
    }
    EXPECT_THAT(hull.notes.warnings, testing::SizeIs(record.value("warnings", 0)));
}

using ReleasedShape = testing::TestWithParam<std::string>;

TEST_P(ReleasedShape, IsKeptOnOpeningAndAfterSavingAgain) {
    const auto record = nlohmann::json::parse(read_text(fixture(GetParam() + ".shape.json")));
    const Opened hull = open_hull(fixture(GetParam() + ".hull"));
    expect_recorded_shape(hull, record);

    SCOPED_TRACE("Saved again");
    const Scratch scratch;
    save_hull(hull, {{scratch / "again.hull"}});
    const Opened again = open_hull(scratch / "again.hull");
    expect_recorded_shape(again, record);
    EXPECT_EQ(again.project, hull.project);
}

INSTANTIATE_TEST_SUITE_P(Fixtures, ReleasedShape, testing::ValuesIn(saved_projects()),
                         [](const auto& test) { return test.param; });

TEST(ReleasedProject, OfVersion1KeepsTheFirstFitAndFormulas) {
    for (const char* name : {"version1_steps.hull", "version1_boat.hull"}) {
        const Design design = open_hull(fixture(name)).project.design;
        EXPECT_EQ(design.parent.fit, 1);
        EXPECT_THAT(design.steps, testing::Each(testing::Field(&Step::version, 1)));
    }
}

}  // namespace
}  // namespace hullvar::test
