// PDF and PNG: one painter, two cairo surfaces.
#include <cairo-pdf.h>
#include <fmt/core.h>
#include <pango/pangocairo.h>

#include <algorithm>
#include <array>
#include <cmath>
#include <memory>

#include "hullvar/core/error.hpp"
#include "hullvar/core/version.hpp"
#include "hullvar/drawing/sheet.hpp"
#include "io/drawing/style.hpp"
#include "io/drawing/writers.hpp"

namespace hullvar {
namespace {

template <auto release>
struct Releaser {
    void operator()(auto* object) const { release(object); }
};
template <class T, auto release>
using Owned = std::unique_ptr<T, Releaser<release>>;
using CairoSurface = Owned<cairo_surface_t, cairo_surface_destroy>;
using CairoContext = Owned<cairo_t, cairo_destroy>;

cairo_status_t append_bytes(void* bytes, const unsigned char* data, unsigned int length) {
    static_cast<std::string*>(bytes)->append(reinterpret_cast<const char*>(data), length);
    return CAIRO_STATUS_SUCCESS;
}

void check_cairo(cairo_status_t status) {
    if (status != CAIRO_STATUS_SUCCESS) {
        throw Error(fmt::format("The drawing failed: {}.", cairo_status_to_string(status)));
    }
}

void set_colour(cairo_t* cairo, std::uint32_t rgb) {
    const auto part = [rgb](unsigned shift) { return ((rgb >> shift) & 0xFFU) / 255.0; };
    cairo_set_source_rgb(cairo, part(16), part(8), part(0));
}

void paint_lines(cairo_t* cairo, const Drawing& sheet) {
    constexpr std::array dashes{dash_length, dash_gap};
    for (const Drawing::Line& line : sheet.lines) {
        const PenStyle& style = pen_style(line.role);
        set_colour(cairo, style.colour);
        cairo_set_line_width(cairo, style.width);
        cairo_set_dash(cairo, dashes.data(), style.dashed ? 2 : 0, 0);
        for (const Vec2 point : line.points) {
            const Vec2 at = on_paper(sheet, point);
            cairo_line_to(cairo, at.x, at.y);
        }
        cairo_stroke(cairo);
    }
    cairo_set_dash(cairo, nullptr, 0, 0);
}

/// Text is laid out once at a large size and scaled, so that its spacing is not rounded.
class Typesetter {
public:
    Typesetter() : context_(pango_font_map_create_context(pango_cairo_font_map_get_default())) {
        const Owned<cairo_font_options_t, cairo_font_options_destroy> options(
            cairo_font_options_create());
        cairo_font_options_set_hint_style(options.get(), CAIRO_HINT_STYLE_NONE);
        cairo_font_options_set_hint_metrics(options.get(), CAIRO_HINT_METRICS_OFF);
        cairo_font_options_set_antialias(options.get(), CAIRO_ANTIALIAS_GRAY);
        pango_cairo_context_set_font_options(context_.get(), options.get());
        layout_.reset(pango_layout_new(context_.get()));
        const Owned<PangoFontDescription, pango_font_description_free> font(
            pango_font_description_from_string(std::string(drawing_font).c_str()));
        pango_font_description_set_absolute_size(font.get(), size * PANGO_SCALE);
        pango_layout_set_font_description(layout_.get(), font.get());
    }

    void paint(cairo_t* cairo, const Drawing& sheet, const Drawing::Label& label) const {
        pango_layout_set_text(layout_.get(), printable(label.text).c_str(), -1);
        PangoLayoutLine* line = pango_layout_get_line_readonly(layout_.get(), 0);
        PangoRectangle extent;
        pango_layout_line_get_extents(line, nullptr, &extent);
        const double share = static_cast<int>(label.horizontal) / 2.0;
        const double left = -share * extent.width / PANGO_SCALE;
        const Vec2 at = on_paper(sheet, baseline_point(label));
        const double factor = 1000 * label.height / sheet.scale / size;

        if (const std::optional<Backing> back = backing_of(sheet, label)) {
            set_colour(cairo, 0xffffff);
            cairo_set_line_width(cairo, back->width);
            cairo_move_to(cairo, back->from.x, back->from.y);
            cairo_line_to(cairo, back->to.x, back->to.y);
            cairo_stroke(cairo);
        }
        cairo_save(cairo);
        cairo_translate(cairo, at.x, at.y);
        cairo_scale(cairo, factor, factor);
        set_colour(cairo, pen_style(label.role).colour);
        cairo_move_to(cairo, left, 0);
        pango_cairo_show_layout_line(cairo, line);
        cairo_restore(cairo);
        cairo_new_path(cairo);
    }

private:
    static constexpr double size = 100;
    Owned<PangoContext, g_object_unref> context_;
    Owned<PangoLayout, g_object_unref> layout_;
};

/// `per_mm` is the number of the surface's units in a millimetre.
void paint_over(cairo_surface_t* surface, const Drawing& sheet, double per_mm) {
    const CairoContext cairo(cairo_create(surface));
    cairo_scale(cairo.get(), per_mm, per_mm);
    cairo_set_line_join(cairo.get(), CAIRO_LINE_JOIN_ROUND);
    cairo_set_line_cap(cairo.get(), CAIRO_LINE_CAP_ROUND);
    paint_lines(cairo.get(), sheet);
    const Typesetter typesetter;
    for (const Drawing::Label& label : sheet.labels) {
        if (label.height > 0) {
            typesetter.paint(cairo.get(), sheet, label);
        }
    }
    check_cairo(cairo_status(cairo.get()));
}

/// The same on white paper.
void paint_sheet(cairo_surface_t* surface, const Drawing& sheet, double per_mm) {
    const CairoContext cairo(cairo_create(surface));
    set_colour(cairo.get(), 0xffffff);
    cairo_paint(cairo.get());
    paint_over(surface, sheet, per_mm);
}

std::string png_bytes(cairo_surface_t* image) {
    std::string bytes;
    check_cairo(cairo_surface_write_to_png_stream(image, append_bytes, &bytes));
    return bytes;
}

}  // namespace

std::string write_pdf_pages(std::span<const Drawing> pages) {
    constexpr double points_per_mm = 72 / 25.4;
    std::string bytes;
    const CairoSurface pdf(cairo_pdf_surface_create_for_stream(append_bytes, &bytes, 1, 1));
    cairo_pdf_surface_set_metadata(pdf.get(), CAIRO_PDF_METADATA_CREATOR,
                                   fmt::format("HullVar {}", version()).c_str());
    if (!pages.empty()) {
        cairo_pdf_surface_set_metadata(pdf.get(), CAIRO_PDF_METADATA_TITLE,
                                       printable(pages.front().title).c_str());
    }
    for (const Drawing& page : pages) {
        const Drawing sheet = on_sheet(page);
        const Vec2 size = points_per_mm * paper_size(sheet);
        cairo_pdf_surface_set_size(pdf.get(), size.x, size.y);
        paint_sheet(pdf.get(), sheet, points_per_mm);
        cairo_surface_show_page(pdf.get());
    }
    cairo_surface_finish(pdf.get());
    check_cairo(cairo_surface_status(pdf.get()));
    return bytes;
}

std::string write_pdf(const Drawing& drawing) {
    return write_pdf_pages({&drawing, 1});
}

std::string write_png(const Drawing& drawing) {
    const Drawing sheet = on_sheet(drawing);
    const Vec2 size = paper_size(sheet);
    // About 200 dots per inch; fewer on a sheet over A2, to keep the picture under 100 MB.
    const double per_mm = std::min(8.0, 5000 / std::max(size.x, size.y));
    const CairoSurface image(cairo_image_surface_create(
        CAIRO_FORMAT_RGB24, static_cast<int>(std::lround(size.x * per_mm)),
        static_cast<int>(std::lround(size.y * per_mm))));
    paint_sheet(image.get(), sheet, per_mm);
    return png_bytes(image.get());
}

std::string write_picture(const Picture& picture) {
    std::vector<std::uint32_t> pixels = picture.pixels;
    const CairoSurface image(cairo_image_surface_create_for_data(
        reinterpret_cast<unsigned char*>(pixels.data()), CAIRO_FORMAT_RGB24, picture.width,
        picture.height, 4 * picture.width));
    // At 1 : 1000 a unit of the drawing is a millimetre of paper, which here is a pixel.
    paint_over(image.get(),
               {.labels = picture.labels,
                .x = {0, 1.0 * picture.width},
                .y = {0, 1.0 * picture.height},
                .scale = 1000},
               1);
    return png_bytes(image.get());
}

}  // namespace hullvar
