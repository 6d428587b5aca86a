#include "io/reading.hpp"

namespace hullvar::test {
namespace {

struct Published {
    const char* file;
    ReadOptions options;
    double volume;
    double tolerance;
    std::optional<double> lcb;
};

void expect_published(const Published& ship) {
    SCOPED_TRACE(ship.file);
    const Opened hull = open_hull(real_hull(ship.file), ship.options);
    const Hydrostatics row = row_of(hull);
    EXPECT_NEAR(row.volume, ship.volume, ship.tolerance * ship.volume);
    EXPECT_NEAR(row.lcb, ship.lcb.value_or(row.lcb), 0.1);
    EXPECT_THAT(hull.notes.warnings, IsEmpty());
}

TEST(RealHulls, AgreeWithThePublishedFigures) {
    SKIP_WITHOUT_REAL_HULLS();
    expect_published({"kcs_table.csv", {.lpp = 230, .draft = 10.8}, 52'030, 0.002, 111.596});
    expect_published({"supply.mgf", {.draft = 6}, 6'207, 0.003, 36.014});
    expect_published({"s175.mgf", {.draft = 9.5}, 24'009, 0.005, 84.953});
    expect_published({"SecLine.dat", {.lpp = 110, .draft = 4.5}, 6'280, 0.005, 56.73});
    expect_published({"hull_30fr.gf", {.draft = 5}, 5'030, 0.005});
    expect_published({"pdstrip_yacht_geomet.out", {}, 24.7, 0.005});
}

TEST(RealHulls, TablesCutFromFairSurfacesDrawNoWarning) {
    SKIP_WITHOUT_REAL_HULLS();
    const std::filesystem::path tables = real_hull("kcs_table.csv").parent_path() / "../shapes";
    if (!std::filesystem::exists(tables)) {
        GTEST_SKIP() << "The tables of the CAD hulls are absent";
    }
    for (const std::filesystem::path& file : std::filesystem::directory_iterator(tables)) {
        if (file.extension() == ".csv") {
            const bool is_kcs = file.filename().string().starts_with("kcs");
            const ReadOptions options =
                is_kcs ? ReadOptions{.lpp = 230, .draft = 10.8} : ReadOptions{};
            EXPECT_THAT(open_hull(file, options).notes.warnings, IsEmpty()) << file;
        }
    }
}

TEST(RealHulls, TheBareSeries60MatrixIsSettledByOptions) {
    SKIP_WITHOUT_REAL_HULLS();
    ReadOptions options{.lpp = 121.92, .draft = 6.97};
    const std::string matrix = read_text(real_hull("s60_cb70.txt"));
    EXPECT_THAT(refusal("s60.txt", matrix, options), HasSubstr("--station-list"));
    options.beam = 17.42;
    options.station_labels = {"0", "½", "1", "2", "3", "4", "5", "6", "7", "8", "9", "9½", "10"};
    options.waterline_labels = {"0", "0.075", "¼", "½", "¾", "1T", "1¼", "1½"};
    EXPECT_NEAR(row_of(open_bytes("s60.txt", matrix, options)).cb, 0.70, 0.005 * 0.70);
}

TEST(RealHulls, ATableOfStationNumbersAsksForLpp) {
    SKIP_WITHOUT_REAL_HULLS();
    try {
        open_hull(real_hull("kcs_table.csv"));
        FAIL();
    } catch (const MissingParticulars& missing) {
        EXPECT_TRUE(missing.need().lpp && missing.need().draft);
        EXPECT_EQ(missing.need().guess.units, Unit::mm);
        EXPECT_EQ(missing.need().guess.stations, 20);
    }
}

/// A file may be cut at any byte. What is left must be refused or, near its end, be warned of or
/// give nearly the whole ship.
TEST(RealHulls, AFileThatIsCutShortIsNeverSilentlyMisread) {
    SKIP_WITHOUT_REAL_HULLS();
    for (const Published& ship :
         {Published{"kcs_table.csv", {.lpp = 230, .draft = 10.8}, 52'030, 0.005},
          Published{"s175.mgf", {.draft = 9.5}, 24'009, 0.005}}) {
        const std::string whole = read_text(real_hull(ship.file));
        for (std::size_t end = whole.find('\n'); end != whole.npos;
             end = whole.find('\n', end + 1)) {
            for (const std::size_t size : {end - 2, end + 1}) {
                try {
                    const Opened hull = open_bytes(ship.file, whole.substr(0, size), ship.options);
                    if (hull.notes.warnings.empty()) {
                        EXPECT_NEAR(row_of(hull).volume, ship.volume, ship.tolerance * ship.volume)
                            << ship.file << " cut at " << size;
                    }
                } catch (const InputError& error) {
                    EXPECT_GT(error.line(), 0) << error.what();
                }
            }
        }
    }
}

}  // namespace
}  // namespace hullvar::test
