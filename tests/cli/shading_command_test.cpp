#include <gmock/gmock.h>

#include <set>

#include "cli/run_command.hpp"
#include "support/files.hpp"

namespace hullvar::test {
namespace {

Answer shade(const std::filesystem::path& file, std::vector<std::string> options) {
    options.insert(options.begin(), {"shading", source_file("data/wigley.csv"), "-o", file});
    return run_command(options);
}

TEST(ShadingCommand, WritesAPngOfEachKindAndView) {
    const Scratch scratch;
    const auto picture = [&](std::vector<std::string> options) {
        options.insert(options.end(), {"--width", "500"});
        EXPECT_EQ(shade(scratch / "a.png", options).status, 0);
        return read_text(scratch / "a.png");
    };
    const std::string zebra = picture({});
    const std::string mean = picture({"--curvature"});
    EXPECT_EQ(zebra.substr(1, 3), "PNG");
    EXPECT_EQ(zebra.substr(18, 2), "\x01\xf4");  // The low bytes of the width in its header.
    EXPECT_EQ(picture({"--zebra", "--view", "bow"}), zebra);
    EXPECT_EQ(picture({"--curvature", "mean"}), mean);
    const std::set kinds{zebra, mean, picture({"--curvature", "gaussian"}),
                         picture({"--view", "side"})};
    EXPECT_EQ(kinds.size(), 4U);
}

TEST(ShadingCommand, RefusesWhatItCannotDraw) {
    const Scratch scratch;
    const auto expect_refused = [&](const char* file, const std::vector<std::string>& options,
                                    const char* cause) {
        const Answer answer = shade(scratch / file, options);
        EXPECT_EQ(answer.status, 2);
        EXPECT_THAT(answer.err, testing::HasSubstr(cause));
    };
    expect_refused("a.svg", {"--width", "400"}, "must end in .png");
    expect_refused("a.png", {"--view", "top"}, "bow, stern, side");
    expect_refused("a.png", {"--curvature", "big"}, "mean or gaussian");
    expect_refused("a.png", {"--zebra", "--curvature"}, "--zebra");
    expect_refused("a.png", {"--width", "9"}, "--width");
    EXPECT_TRUE(std::filesystem::is_empty(scratch.folder()));
}

}  // namespace
}  // namespace hullvar::test
