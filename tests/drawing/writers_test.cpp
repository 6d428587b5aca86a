#include "io/drawing/writers.hpp"

#include <gmock/gmock.h>

#include <locale>
#include <pugixml.hpp>
#include <sstream>

#include "drawing/checks.hpp"
#include "hullvar/drawing/sheet.hpp"

namespace hullvar::test {
namespace {

using ::testing::HasSubstr;
using ::testing::Not;
using ::testing::StartsWith;

/// A 20 m line in a view 25 m wide, which fits A4 at 1 : 100.
Drawing one_line(const std::string& title = "Title") {
    return {
        title, {{Role::design, {{0, 1.5}, {20, 1.5}}, "Line", "STATIONS"}}, {}, {-2, 23}, {0, 3}};
}

TEST(Sheet, TakesTheLargestUsualScaleThatFits) {
    const Drawing sheet = on_sheet(one_line());
    EXPECT_DOUBLE_EQ(sheet.scale, 100);
    EXPECT_NEAR(sheet.x.length(), 29.7, 1e-12);
    EXPECT_NEAR(sheet.y.length(), 21.0, 1e-12);
    EXPECT_TRUE(has_label(sheet, "Scale 1 : 100 on A4, in metres"));
    EXPECT_DOUBLE_EQ(on_sheet(one_line(), papers().back()).scale, 25);
}

TEST(Sheet, CutsALongTitleShort) {
    expect_tidy(on_sheet(one_line(std::string(500, 'W'))));
}

TEST(Sheet, DashesAnEstimatedLineAndNamesIt) {
    Drawing view = one_line();
    EXPECT_FALSE(has_label(on_sheet(view), "Estimated profile"));
    view.lines.push_back({Role::estimated, {{20, 0}, {21, 3}}, "Stem"});
    EXPECT_TRUE(has_label(on_sheet(view), "Estimated profile"));
    pugi::xml_document svg;
    ASSERT_TRUE(svg.load_string(write_svg(view).c_str()));
    EXPECT_TRUE(svg.select_node("//g[@stroke-dasharray]/polyline[title='Stem']"));
    EXPECT_FALSE(svg.select_node("//g[@stroke-dasharray]/polyline[title='Line']"));
    const std::string dxf = write_dxf(view);
    const std::size_t layer = dxf.find("\nESTIMATED_PROFILE\n");
    EXPECT_THAT(dxf.substr(layer, dxf.find("\n  0\n", layer) - layer), HasSubstr("DASHED"));
}

TEST(Svg, IsTrueToScale) {
    pugi::xml_document svg;
    ASSERT_TRUE(svg.load_string(write_svg(one_line()).c_str()));
    EXPECT_STREQ(svg.child("svg").attribute("width").value(), "297mm");
    EXPECT_STREQ(svg.child("svg").attribute("viewBox").value(), "0 0 297 210");
    std::istringstream points(
        svg.select_node("//polyline[title='Line']").node().attribute("points").value());
    Vec2 from;
    Vec2 to;
    char comma = 0;
    points >> from.x >> comma >> from.y >> to.x >> comma >> to.y;
    EXPECT_NEAR(norm(to - from), 200, 0.002);
}

TEST(Svg, KeepsANameAsText) {
    pugi::xml_document svg;
    ASSERT_TRUE(svg.load_string(write_svg(one_line("=1+1 <b>& \x01\xff")).c_str()));
    EXPECT_STREQ(svg.child("svg").child_value("title"), "=1+1 <b>&  \uFFFD");
    EXPECT_FALSE(svg.select_node("//b"));
}

TEST(Dxf, IsInMetresAtFullSizeOnNamedLayers) {
    const std::string dxf = write_dxf(one_line());
    EXPECT_THAT(dxf, HasSubstr("$INSUNITS\n 70\n6\n"));
    EXPECT_THAT(dxf, HasSubstr("  2\nSTATIONS\n"));
    EXPECT_THAT(dxf, HasSubstr("  8\nSTATIONS\n"));
    EXPECT_THAT(dxf, HasSubstr(" 10\n20.0\n 20\n1.5\n"));
}

TEST(Dxf, KeepsANameAsText) {
    const std::string dxf = write_dxf(one_line("=1+1 <b>& %%d Å\\P\n0\nEOF"));
    EXPECT_THAT(dxf, HasSubstr(R"(=1+1 <b>& %%%%%%d \U+00C5\U+005CP 0 EOF)"));
    EXPECT_THAT(dxf, Not(HasSubstr("\n0\nEOF")));
}

TEST(Dxf, IsTheSameUnderALocaleThatGroupsDigits) {
    struct Grouping : std::numpunct<char> {
        char do_decimal_point() const override { return ','; }
        char do_thousands_sep() const override { return '.'; }
        std::string do_grouping() const override { return "\1"; }
    };
    const std::string plain = write_dxf(one_line());
    const std::locale before = std::locale::global(std::locale(std::locale(), new Grouping));
    const std::string grouped = write_dxf(one_line());
    std::locale::global(before);
    EXPECT_EQ(grouped, plain);
}

TEST(Pdf, HasAPageOfTheRightSizeForEachDrawing) {
    const std::vector pages{one_line(), on_sheet(one_line(), papers()[1])};
    const std::string pdf = write_pdf_pages(pages);
    EXPECT_THAT(pdf, StartsWith("%PDF-"));
    EXPECT_THAT(pdf, HasSubstr("/Count 2"));
    EXPECT_THAT(pdf, HasSubstr("/MediaBox [ 0 0 841.88"));
    EXPECT_THAT(pdf, HasSubstr("/MediaBox [ 0 0 1190.55"));
}

TEST(Png, HasEightPixelsToTheMillimetre) {
    const std::string png = write_png(one_line());
    ASSERT_THAT(png, StartsWith("\x89PNG"));
    const auto number = [&](std::size_t at) {
        return 256 * static_cast<unsigned char>(png[at]) + static_cast<unsigned char>(png[at + 1]);
    };
    EXPECT_EQ(number(18), 8 * 297);
    EXPECT_EQ(number(22), 8 * 210);
}

}  // namespace
}  // namespace hullvar::test
