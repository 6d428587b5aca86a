// What a file gives besides its half-breadths, as the readers hand it on.
#include "io/profiles.hpp"
#include "io/sample_table.hpp"

namespace hullvar::test {
namespace {

using ::testing::ElementsAre;
using ::testing::Not;
using Points = std::vector<Vec2>;

const GivenLines& lines_of(const Opened& hull) {
    return hull.project.design.parent.lines;
}

void expect_points(const Points& found, const Points& expected) {
    ASSERT_EQ(found.size(), expected.size());
    for (std::size_t i = 0; i < found.size(); ++i) {
        EXPECT_NEAR(found[i].x, expected[i].x, 1e-6) << i;
        EXPECT_NEAR(found[i].y, expected[i].y, 1e-6) << i;
    }
}

/// A prism 100 m long, whose bottom is flat out to y = 2. From there it rises at 45° to the side,
/// at y = 6 and z = 4. The buttocks at y = 3 and y = 5 therefore lie at z = 1 and z = 3.
struct BevelledPrism : testing::Test {
    static inline const std::string breadths =
        "Station,0,2,4,6\n0,2,4,6,6\n2.5,2,4,6,6\n5,2,4,6,6\n7.5,2,4,6,6\n10,2,4,6,6\n";

    /// The table with further columns, which are the same at each station.
    static std::string with_columns(const std::string& heads, const std::string& cells) {
        return with_all(with_all(breadths, "6,6\n", "6,6," + cells + '\n'), "0,2,4,6\n",
                        "0,2,4,6," + heads + '\n');
    }

    static std::string second_table(const std::string& heads, const std::string& cells) {
        return fmt::format("Station,{0}\n0,{1}\n2.5,{1}\n5,{1}\n7.5,{1}\n10,{1}\n", heads, cells);
    }

    static Opened open(const std::string& text) {
        Opened hull = open_bytes("a.csv", text, {.lpp = 100, .draft = 5, .stations = 10});
        const auto& table = std::get<OffsetTable>(hull.project.design.parent.geometry);
        EXPECT_THAT(table.waterlines, ElementsAre(0, 2, 4, 6));
        EXPECT_THAT(table.rows.at(2).half_breadths, ElementsAre(2, 4, 6, 6));
        return hull;
    }

    static void expect_buttocks(const std::string& text) {
        SCOPED_TRACE(text);
        const Opened hull = open(text);
        EXPECT_THAT(hull.notes.warnings, Not(Contains(HasSubstr("not read"))));
        const std::vector<Vec3>& points = lines_of(hull).buttocks;
        ASSERT_EQ(points.size(), 10);
        for (std::size_t i = 0; i < 10; ++i) {
            const Vec3 expected{25.0 * (i % 5), i < 5 ? 3.0 : 5.0, i < 5 ? 1.0 : 3.0};
            EXPECT_LT(norm(points[i] - expected), 1e-9) << i;
        }
    }
};

TEST_F(BevelledPrism, ButtocksBesideTheHalfBreadths) {
    for (const char* heads :
         {"B 3,B 5", "BTK-3,BTK-5", "Buttock 3 m,Buttock 5 m", "y=3,y=5", "3000 Butt,5000 Butt"}) {
        expect_buttocks(with_columns(heads, "1,3"));
    }
    expect_buttocks(with_columns("B 3,B 5", "1000,3000"));
    expect_buttocks("Buttock spacing 2 m\n" + with_columns("B 1.5,B 2.5", "1,3"));
    expect_buttocks("Half-breadths,,,,,Heights above base\n" + with_columns("3,5", "1,3"));
    expect_buttocks(
        "Station,0,2.5,5,7.5,10\n0 WL,2,2,2,2,2\n2 WL,4,4,4,4,4\n4 WL,6,6,6,6,6\n6 WL,6,6,6,6,6\n"
        "B 3,1,1,1,1,1\nB 5,3,3,3,3,3\n");
}

TEST_F(BevelledPrism, ButtocksAsASecondTable) {
    expect_buttocks(breadths + "\nHeights\n" + second_table("3,5", "1,3"));
    expect_buttocks(breadths + "\nHeights on buttocks (mm)\n" + second_table("3,5", "1000,3000"));
    expect_buttocks(breadths + '\n' + second_table("Butt 3,Butt 5", "1,3"));
    expect_buttocks("Buttock heights\n" + second_table("3,5", "1,3") + "Half-breadths\n" +
                    breadths);
    expect_buttocks(breadths + "Heights\nButtock,0,2.5,5,7.5,10\n3,1,1,1,1,1\n5,3,3,3,3,3\n");
    expect_buttocks(breadths + "Heights\n" + second_table("A,B\nDistance,3,5", "1,3"));
    expect_buttocks(
        "Station,0,2.5,5,7.5,10\nHeights\nButt 3,1,1,1,1,1\nButt 5,3,3,3,3,3\nHalf-breadths\n"
        "0 WL,2,2,2,2,2\n2 WL,4,4,4,4,4\n4 WL,6,6,6,6,6\n6 WL,6,6,6,6,6\n");
}

TEST_F(BevelledPrism, ButtocksThatCannotBePlacedAreLeftOut) {
    const Opened counted = open(with_columns("B 1,B 2", "1,3"));
    EXPECT_THAT(lines_of(counted).buttocks, IsEmpty());
    EXPECT_THAT(counted.notes.warnings, Contains(HasSubstr("Buttock spacing")));

    const Opened elsewhere = open(breadths + "Heights\nStation,3,5\n1,1,3\n2,1,3\n3,1,3\n4,1,3\n");
    EXPECT_THAT(lines_of(elsewhere).buttocks, IsEmpty());
    EXPECT_THAT(elsewhere.notes.warnings, Contains(HasSubstr("from line 8 is not one of half")));
}

TEST_F(BevelledPrism, HeightsAreNeverTakenForHalfBreadths) {
    for (const std::string& text : {"Heights on buttocks\n" + second_table("3,5,6", "1,3,4"),
                                    second_table("B 3,B 5,B 6", "1,3,4")}) {
        EXPECT_THAT(refusal("a.csv", text, {.lpp = 100, .draft = 3}), HasSubstr("make no hull"));
    }
    // Labels that go on rising do not show where the heights start; the title's place does.
    open("Half-breadths,,,,,Buttocks\n" + with_columns("7,8", "-,-"));
}

TEST_F(BevelledPrism, FlatsAndKeelAsColumnsOrLists) {
    const auto level = [](double value) {
        return Points{{0, value}, {25, value}, {50, value}, {75, value}, {100, value}};
    };
    const GivenLines columns =
        lines_of(open(with_columns("FOB,Flat of side,Keel height", "2,4000,0")));
    expect_points(columns.flat_of_bottom, level(2));
    expect_points(columns.flat_of_side, level(4));
    expect_points(columns.keel, level(0));

    const GivenLines lists = lines_of(
        open(breadths + "Flat of bottom\nStation,y\nAP,2\n5,2\nFlat of side (mm)\nx,z\n10000,4000\n"
                        "80000,4000\nKeel line\nx (m),z\n0,0\n100,0\n"));
    expect_points(lists.flat_of_bottom, {{0, 2}, {50, 2}});
    expect_points(lists.flat_of_side, {{10, 4}, {80, 4}});
    expect_points(lists.keel, {{0, 0}, {100, 0}});

    // With no column for the baseline, the flat of bottom is that column.
    EXPECT_THAT(lines_of(open(with_all(breadths, "Station,0", "Station,FOB"))).flat_of_bottom,
                IsEmpty());
}

TEST_F(BevelledPrism, FlatsThatContradictTheOffsetsAreNamed) {
    EXPECT_THAT(open(with_columns("FOS", "1")).notes.warnings,
                Contains(HasSubstr("\"FOS\" does not agree")));
    EXPECT_THAT(
        refusal("a.csv", breadths + "Flat of bottom\n2,5.5\n8,5.5\n", {.lpp = 100, .draft = 5}),
        AllOf(HasSubstr("line 7"), HasSubstr("does not agree")));
}

TEST(PutProfile, KeepsALevelRunInItsOrder) {
    const Points counter{{6, 0}, {5, 4}, {-3, 4}, {-4, 8}};
    GivenLines lines;
    EXPECT_TRUE(io::put_profile(lines, counter, false));
    EXPECT_EQ(lines.stern, counter);
    EXPECT_TRUE(io::put_profile(lines, {counter.rbegin(), counter.rend()}, false));
    EXPECT_EQ(lines.stern, counter);
    EXPECT_FALSE(io::put_profile(lines, {{94, 0}, {102, 8}, {98, 4}}, true));
    EXPECT_EQ(lines.stem, (Points{{94, 0}, {98, 4}, {102, 8}}));
    EXPECT_THAT(lines.keel, IsEmpty());
}

/// Parabolic waterlines from x = 0 to 100, and under the bow a dome from x = 82 to 98.
struct DomedShip : testing::Test {
    static inline const std::string table =
        "x (m),-2,-1,0,2,4,6\n0,-,-,-,0,0,0\n10,-,-,1,1.8,1.8,1.8\n30,-,-,3,4.2,4.2,4.2\n"
        "50,-,-,4,5,5,5\n70,-,-,3,4.2,4.2,4.2\n80,-,-,2,3.2,3.2,3.2\n85,-,0.8,1.6,2.55,2.55,2.55\n"
        "90,0.8,1.4,1.3,1.8,1.8,1.8\n95,0.5,1.1,0.9,0.95,0.95,0.95\n100,-,-,-,0,0,0\n";

    static Opened open(const std::string& lists, ReadOptions options = {}) {
        options.lpp = 100;
        options.draft = 4;
        return open_bytes("a.csv", table + lists, options);
    }
};

TEST_F(DomedShip, TheLowestWaterlinesEndAftNearTheBow) {
    const Opened hull = open("Stem,96.5,98,99,100,100,100\nStern,87,82,4,0,0,0\n");
    expect_points(lines_of(hull).stern, {{87, -2}, {82, -1}, {4, 0}, {0, 2}, {0, 4}, {0, 6}});
    expect_points(lines_of(hull).stem,
                  {{96.5, -2}, {98, -1}, {99, 0}, {100, 2}, {100, 4}, {100, 6}});
}

TEST_F(DomedShip, AStemThatRunsOnUnderTheDomeGivesTheKeel) {
    const Opened hull =
        open("Stem profile\n100,6\n100,2\n99,0\n98,-1\n96.5,-2\n92,-2.4\n87,-2\n82,-1\n78,0\n");
    expect_points(lines_of(hull).stem,
                  {{92, -2.4}, {96.5, -2}, {98, -1}, {99, 0}, {100, 2}, {100, 6}});
    expect_points(lines_of(hull).keel, {{78, 0}, {82, -1}, {87, -2}, {92, -2.4}});
}

TEST_F(DomedShip, AWrongProfileIsToldWhereToEnd) {
    const std::string wrong = "Stern profile\nx,z\n87,-2\n72,-1\n4,0\n0,2\n0,6\n";
    EXPECT_THAT(refusal("a.csv", table + wrong, {.lpp = 100, .draft = 4}),
                HasSubstr("z = -1 m must end between x = 80 and 85 m"));
    const Points right{{87, -2}, {82, -1}, {4, 0}, {0, 2}, {0, 6}};
    EXPECT_EQ(lines_of(open(wrong, {.stern_profile = right})).stern, right);
}

/// A box whose transom rakes from x = 4 at the bottom to x = 0 at z = 8, with a raked flat bow.
struct RakedBox : testing::Test {
    static inline const std::string points =
        "x,y,z\n0,0,8\n0,5,8\n4,0,0\n4,5,0\n4,5,8\n50,0,0\n50,5,0\n50,5,8\n92,0,0\n92,5,0\n92,5,8\n"
        "100,0,8\n100,5,8\n";
    static inline const std::string table =
        "x (m),0,4,8\n0,-,-,5\n4,5,5,5\n50,5,5,5\n92,5,5,5\n100,-,-,5\n";
    static inline const std::string lists =
        "\nStem profile\nx,z\n92,0\n96,4\n100,8\n\nStern profile (mm)\nz,x\n8000,0\n0,4000\n";
};

TEST_F(RakedBox, TablesAndPointListsCarryProfiles) {
    const std::string remarked = with_all(with_all(lists, "92,0\n", "92,0,forefoot\n"),
                                          "Stem profile", "Stem profile,,checked");
    for (const std::string& text :
         {table + lists, points + lists, lists + points, table + remarked, points + remarked}) {
        SCOPED_TRACE(text);
        const Opened hull = open_bytes("a.csv", text, {.lpp = 100, .draft = 4});
        expect_points(lines_of(hull).stem, {{92, 0}, {96, 4}, {100, 8}});
        expect_points(lines_of(hull).stern, {{4, 0}, {0, 8}});
    }
    EXPECT_THAT(refusal("a.csv", points + "Stem profile\n-8,0\n0,8\n", {.lpp = 100, .draft = 4}),
                AllOf(HasSubstr("line 15"), HasSubstr("not at that end")));
}

TEST(StemProfile, IsNotMirroredToSuitALostOffset) {
    // Read as "aft of the AP", this stern would clear the station that has lost its top.
    EXPECT_THAT(
        refusal("a.csv", "x (m),0,4,8\n0,-,-,-\n10,2,3,4\n50,5,5,5\n100,1,1,1\nStern,4,0,-4\n",
                {.lpp = 100, .draft = 4}),
        HasSubstr("z = 8 m must end between x = 0 and 10 m"));
}

TEST_F(RakedBox, ProfilesAreMovedWithTheOffsets) {
    // Turned round, the file's low x is the bow.
    const std::string from_bow = "Stem profile\nx,z\n4,0\n0,8\nStern profile\nx,z\n92,0\n100,8\n";
    for (const std::string& text : {table + from_bow, points + from_bow}) {
        const Opened hull = open_bytes(
            "a.csv", text,
            {.lpp = 200, .draft = 8, .scale = 2, .flip_x = true, .ap = -200, .baseline = -1});
        expect_points(lines_of(hull).stem, {{192, 1}, {200, 17}});
        expect_points(lines_of(hull).stern, {{16, 1}, {0, 17}});
    }
}

TEST_F(RakedBox, LppIsMeasuredToTheGivenStem) {
    EXPECT_NEAR(open_bytes("a.csv", table + lists, {.draft = 6}).design.lpp(), 98, 1e-9);
}

TEST_F(RakedBox, ARemarkIsNoProfile) {
    const std::string text = with_all(points, "100,0,8", "# Stem\n100,0,8");
    const Opened hull = open_bytes("a.csv", text, {.lpp = 100, .draft = 4});
    EXPECT_EQ(lines_of(hull), GivenLines());
    EXPECT_EQ(std::get<Offsets>(hull.project.design.parent.geometry).stations.size(), 5);
}

}  // namespace
}  // namespace hullvar::test
