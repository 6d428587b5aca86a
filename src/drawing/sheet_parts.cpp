#include "drawing/sheet_parts.hpp"

#include <algorithm>
#include <cmath>

#include "drawing/lettering.hpp"
#include "hullvar/core/text.hpp"

namespace hullvar {

double usual_scale(double least) {
    const double decade = std::pow(10.0, std::floor(std::log10(least)));
    for (const double step : {1.0, 1.25, 1.5, 2.0, 2.5, 3.0, 4.0, 5.0, 6.0, 7.5}) {
        if (step * decade >= least) {
            return step * decade;
        }
    }
    return 10 * decade;
}

std::string scale_text(double scale) {
    return scale >= 1 ? "1 : " + short_text(scale) : short_text(1 / scale) + " : 1";
}

SheetPen::SheetPen(Drawing& sheet, double size) : sheet_(sheet), unit_(size * sheet.scale / 1000) {}

void SheetPen::line(Vec2 from, Vec2 to, Role role) {
    sheet_.lines.push_back({role, {at(from), at(to)}, "", "SHEET"});
}

void SheetPen::rectangle(Vec2 from, Vec2 to) {
    sheet_.lines.push_back({Role::axis,
                            {at(from), at({to.x, from.y}), at(to), at({from.x, to.y}), at(from)},
                            "",
                            "SHEET"});
}

void SheetPen::text(const std::string& text, Vec2 place, double height, Drawing::Align align) {
    sheet_.labels.push_back(
        {Role::text, text, at(place), height * unit_, align, Drawing::Align::start});
}

void SheetPen::legend(Vec2 place) {
    constexpr double height = 2.6;
    const auto shows = [&](Role role) {
        return std::any_of(sheet_.lines.begin(), sheet_.lines.end(),
                           [role](const Drawing::Line& line) { return line.role == role; });
    };
    const auto entry = [&](Role role, const std::string& name) {
        if (shows(role)) {
            line(place + Vec2{0, 0.9}, place + Vec2{7, 0.9}, role);
            text(name, place + Vec2{8.5, 0}, height);
            place.x += 12.5 + text_width(name, height);
        }
    };
    entry(Role::design, shows(Role::parent) ? "Design" : "Hull");
    entry(Role::parent, "Parent");
    // Four entries fit the row only if this one is short.
    entry(Role::waterline, shows(Role::estimated) ? "DWL" : "Design waterline");
    entry(Role::estimated, shows(Role::parent) ? "Estimated" : "Estimated profile");
}

void SheetPen::scale_bar(Vec2 place, double length) {
    const double decade = std::pow(10.0, std::floor(std::log10(length * unit_)));
    const double fits = length * unit_ / decade;
    const int parts = fits >= 5 || fits < 2 ? 5 : 4;
    const double metres = decade * (fits >= 5 ? 5 : (fits >= 4 ? 4 : (fits >= 2 ? 2 : 1)));
    const Vec2 end = place + Vec2{metres / unit_, 0};
    line(place, end);
    for (int k = 0; k <= parts; ++k) {
        const Vec2 foot = mix(place, end, static_cast<double>(k) / parts);
        line(foot, foot + Vec2{0, k % parts == 0 ? 1.6 : 1});
    }
    text("0", place + Vec2{0, 2.3}, 2.4, Drawing::Align::middle);
    text(short_text(metres) + " m", end + Vec2{0, 2.3}, 2.4, Drawing::Align::middle);
}

}  // namespace hullvar
