#include "io/sample_table.hpp"

namespace hullvar::test {
namespace {

/// A wall-ended wedge of a ship with closed forms. Each waterline is a parabola, 10 m wide at most,
/// from the stern at x = 4 - z to the stem at x = 94 + z.
struct RakedShip : testing::Test {
    static double stern(double z) { return 4 - z; }
    static double stem(double z) { return 94 + z; }
    static double half_breadth(double x, double z) {
        const double u = (x - 49) / (45 + z);
        return 5 * (1 - u * u);
    }

    /// ∫ (2/3) × 10 × (90 + 2z) dz
    static double volume(double draft) { return 20.0 / 3 * (90 * draft + draft * draft); }

    static Cells table() {
        Cells rows{{"Station", "0", "2", "4", "6", "8"}};
        for (int i = 0; i <= 10; ++i) {
            std::vector<std::string>& row = rows.emplace_back(1, std::to_string(i));
            for (int z = 0; z <= 8; z += 2) {
                row.push_back(
                    half_breadth(10 * i, z) > 1e-9 ? short_text(half_breadth(10 * i, z), 6) : "-");
            }
        }
        return rows;
    }

    static Opened open(const std::string& text) {
        return open_bytes("a.csv", text, {.lpp = 100, .draft = 5});
    }

    static void expect_raked(const Opened& hull) {
        EXPECT_NEAR(row_of(hull).volume, volume(5), 3e-4 * volume(5));
        EXPECT_NEAR(row_of(hull).lcb, 49, 0.02);
        EXPECT_NEAR(hull.design.shape->bounds().x.low, stern(8), 1e-6);
        EXPECT_NEAR(hull.design.shape->bounds().x.high, stem(8), 1e-6);
        for (const double z : {1.0, 3.0, 5.0, 7.0}) {
            Interval ends;
            for (const Polyline& line : hull.design.shape->cut(Plane::at_z(z))) {
                for (std::size_t i = 1; i < line.size(); ++i) {
                    if (std::max(line[i - 1].y, line[i].y) > 1e-3) {
                        ends.add(line[i - 1].x);
                        ends.add(line[i].x);
                    }
                }
            }
            EXPECT_NEAR(ends.low, stern(z), 0.5) << z;
            EXPECT_NEAR(ends.high, stem(z), 0.5) << z;
        }
        EXPECT_THAT(hull.notes.warnings, IsEmpty());
    }
};

TEST_F(RakedShip, ProfilesAsRowsOfTheTable) {
    Cells rows = table();
    rows.push_back({"Stem", "94", "96", "98", "100", "102"});
    rows.insert(rows.begin() + 1, {"Stern", "4", "2", "0", "-2", "-4"});
    expect_raked(open(joined(rows)));
    expect_raked(open(joined(turned(rows))));

    rows.back() = {"Stem", "-6000", "-4000", "-2000", "0", "2000"};
    rows[1] = {"Stern", "-4", "-2", "0", "2", "4"};
    const Opened hull = open(joined(rows));
    expect_raked(hull);
    EXPECT_THAT(hull.notes.assumptions, AllOf(Contains(HasSubstr("millimetres, forward of the FP")),
                                              Contains(HasSubstr("metres, aft of the AP"))));
}

TEST_F(RakedShip, ProfilesAsListsOfPoints) {
    const std::string lists =
        "\nStem profile\nx,z\n94,0\n98,4\n102,8\n\nStern profile "
        "(mm)\nHeight,x\n0,4000\n8000,-4000\n";
    expect_raked(open(joined(table()) + lists));
    expect_raked(open(with_all(joined(table()) + lists, ",", "   ")));
    EXPECT_THAT(refusal("a.csv", joined(table()) + "Stem profile\nx,z\n70,0\n75,8\n",
                        {.lpp = 100, .draft = 5}),
                AllOf(HasSubstr("line 15"), HasSubstr("does not end the waterlines")));
}

TEST_F(RakedShip, ExportedOffsetsKeepTheEnds) {
    const Opened hull =
        open(joined(table()) + "Stem profile\n94,0\n102,8\nStern profile\n4,0\n-4,8\n");
    const Scratch scratch;
    for (const char* name : {"b.table.csv", "b.xlsx", "b.csv"}) {
        SCOPED_TRACE(name);
        EXPECT_THAT(save_hull(hull, {{scratch / name}}).warnings, IsEmpty());
        const Opened copy = open_hull(scratch / name);
        const GivenLines& lines = copy.project.design.parent.lines;
        for (const auto& [points, end] : {std::pair{lines.stem, &stem}, {lines.stern, &stern}}) {
            ASSERT_GE(points.size(), 2);
            EXPECT_EQ(points.front().y, 0);
            EXPECT_NEAR(points.back().y, 8, 1e-4);
            for (const Vec2 point : points) {
                EXPECT_NEAR(point.x, end(point.y), 0.02) << point.y;
            }
        }
        expect_raked(copy);
    }
}

TEST(DeckLine, EndsEachSectionAtTheSheer) {
    // A box 20 m wide whose deck rises from 7 m aft to 12 m forward, past the top waterline.
    const std::string columns =
        "x,0,5,10,Deck,Deck height\n0,10,10,-,10,7\n50,10,10,-,10,9.5\n100,10,10,10,10,12\n";
    const std::string heights =
        "x,0,5,10,Sheer height (mm)\n0,10,10,10,7000\n50,10,10,10,9500\n100,10,10,10,12000\n";
    const std::string list =
        "x,0,5,10\n0,10,10,10\n50,10,10,10\n100,10,10,10\nDeck line\nx,y,z\n0,10,7\n100,10,12\n";
    for (const std::string& text : {columns, heights, list}) {
        SCOPED_TRACE(text);
        const Opened hull = open_bytes("a.csv", text, {.lpp = 100, .draft = 5});
        expect_box(hull);
        EXPECT_NEAR(hydrostatics(hull.design, {20}).volume, 100 * 20 * 9.5, 1e-6);
        const Scratch scratch;
        save_hull(hull, {{scratch / "b.xlsx"}});
        EXPECT_NEAR(hydrostatics(open_hull(scratch / "b.xlsx").design, {20}).volume, 100 * 20 * 9.5,
                    0.1);
    }
}

TEST(KeelLine, StartsEachSectionAtItsHeight) {
    // V sections 8 m wide at z = 4, from a keel that is 1 m above the baseline.
    const Opened hull = open_bytes("a.csv", "x,Keel height,0,4,7\n0,1,-,4,8\n40,1,-,4,8\n",
                                   {.lpp = 40, .draft = 4});
    EXPECT_NEAR(row_of(hull).volume, 40 * 8 * 3 / 2.0, 1e-6);
}

}  // namespace
}  // namespace hullvar::test
