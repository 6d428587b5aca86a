#include "gui/widgets/scene_renderer.hpp"

#include <QOffscreenSurface>
#include <QOpenGLBuffer>
#include <QOpenGLContext>
#include <QOpenGLFramebufferObject>
#include <QOpenGLFunctions>
#include <QOpenGLShaderProgram>
#include <algorithm>
#include <array>
#include <bit>
#include <cstddef>
#include <optional>

#include "gui/theme.hpp"

namespace hullvar::gui {
namespace {

// GLSL 1.10, which OpenGL 2 and OpenGL ES 2 both take.
constexpr const char* vertex_shader = R"(
    attribute highp vec3 position;
    attribute highp vec3 normal;
    attribute highp vec4 colour;
    uniform highp mat4 projection;
    uniform highp mat4 turn;
    varying highp vec3 eye_normal;
    varying highp vec3 place;
    varying highp vec4 paint;
    void main() {
        eye_normal = (turn * vec4(normal, 0.0)).xyz;
        paint = colour;
        gl_Position = projection * vec4(position, 1.0);
        place = vec3(gl_Position.xy, position.z);
    })";

/// Each coat has a fragment shader of its own, so that none pays for another's work. The stripes
/// and the scale of colours match those of drawing/shading/picture.cpp.
enum Coat { plain_coat, zebra_coat, value_coat, coat_count };

constexpr std::array<const char*, coat_count> coat_shaders{
    R"(
    uniform lowp float lit;
    uniform highp float bottom_top;
    uniform lowp vec4 bottom_colour;
    lowp vec4 coat(highp vec3 n, highp float key) {
        highp float fill = max(dot(n, vec3(0.6, -0.6, 0.53)), 0.0);
        lowp vec3 base = place.z < bottom_top ? bottom_colour.rgb : paint.rgb;
        highp vec3 shade = base * (0.4 + 0.46 * key + 0.3 * fill) + 0.1 * pow(key, 24.0);
        return vec4(mix(paint.rgb, shade, lit), paint.a);
    })",
    // Level strip lights, as the surface mirrors them to an eye that is not far off.
    R"(
    uniform highp vec2 proportions;
    lowp vec4 coat(highp vec3 n, highp float key) {
        highp vec3 ray = reflect(normalize(vec3(0.3 * proportions * place.xy, -1.0)), n);
        highp float stripe = smoothstep(-0.2, 0.2, sin(24.0 * asin(clamp(ray.y, -1.0, 1.0))));
        return vec4(vec3(0.1 + stripe * (0.55 + 0.3 * key)), 1.0);
    })",
    // Here the first part of `paint` is the value.
    R"(
    uniform lowp vec3 scale[7];
    uniform highp float reach;
    lowp vec4 coat(highp vec3 n, highp float key) {
        highp float size = min(abs(paint.x), 1e9);
        highp float along = 3.0 + 3.0 * sign(paint.x) * log(size + sqrt(size * size + 1.0)) / reach;
        lowp vec3 tint = scale[0];
        for (int i = 1; i < 7; ++i) {
            tint = mix(tint, scale[i], clamp(along - float(i - 1), 0.0, 1.0));
        }
        return vec4(tint * (0.75 + 0.25 * key), 1.0);
    })"};

QByteArray fragment_shader(const char* coat) {
    return R"(
    varying highp vec3 place;
    varying highp vec3 eye_normal;
    varying highp vec4 paint;)" +
           QByteArray(coat) + R"(
    void main() {
        highp vec3 n = normalize(eye_normal + vec3(0.0, 0.0, 1e-6));
        n *= n.z < 0.0 ? -1.0 : 1.0;
        gl_FragColor = coat(n, max(dot(n, vec3(-0.36, 0.48, 0.8)), 0.0));
    })";
}

struct SceneVertex {
    QVector3D position;
    QVector3D normal;
    std::array<std::uint8_t, 4> colour;  ///< Or the bytes of a float, for `value_coat`.
};

SceneVertex scene_vertex(Vec3 at, Vec3 normal, QRgb colour) {
    const auto byte = [](int value) { return static_cast<std::uint8_t>(value); };
    return {QVector3D(at.x, at.y, at.z),
            QVector3D(normal.x, normal.y, normal.z),
            {byte(qRed(colour)), byte(qGreen(colour)), byte(qBlue(colour)), byte(qAlpha(colour))}};
}

struct SceneBatch {
    GLenum mode;
    int first;
    int count;
    bool opaque = true;
    Coat coat = plain_coat;
    float bottom_top = 0;
    QColor bottom_colour;
};

}  // namespace

struct SceneRenderer::Graphics {
    QOffscreenSurface surface;
    QOpenGLContext context;
    std::array<QOpenGLShaderProgram, coat_count> programs;
    QOpenGLBuffer buffer;
    std::array<std::optional<QOpenGLFramebufferObject>, 2> frames;  ///< Plain and antialiased.
    std::vector<SceneBatch> batches;
    std::vector<QVector3D> scale;
    float reach = 1;
    bool software = false;

    /// It is compiled when first asked for. Null if that fails.
    QOpenGLShaderProgram* program(Coat coat) {
        QOpenGLShaderProgram& one = programs[coat];
        if (one.shaders().isEmpty() &&
            one.addShaderFromSourceCode(QOpenGLShader::Vertex, vertex_shader) &&
            one.addShaderFromSourceCode(QOpenGLShader::Fragment,
                                        fragment_shader(coat_shaders[coat]))) {
            one.link();
        }
        return one.isLinked() ? &one : nullptr;
    }
};

SceneRenderer::SceneRenderer() : graphics_(std::make_unique<Graphics>()) {}

SceneRenderer::~SceneRenderer() {
    if (graphics_->context.isValid()) {
        graphics_->context.makeCurrent(&graphics_->surface);
    }
}

std::unique_ptr<SceneRenderer> SceneRenderer::create() {
    std::unique_ptr<SceneRenderer> renderer(new SceneRenderer);
    Graphics& g = *renderer->graphics_;
    if (qEnvironmentVariableIsSet("HULLVAR_NO_OPENGL") || !g.context.create()) {
        return nullptr;
    }
    g.surface.setFormat(g.context.format());
    g.surface.create();
    if (!g.context.makeCurrent(&g.surface) ||
        !QOpenGLFramebufferObject::hasOpenGLFramebufferObjects() ||
        g.program(plain_coat) == nullptr || !g.buffer.create()) {
        return nullptr;
    }
    const QByteArray name(
        reinterpret_cast<const char*>(g.context.functions()->glGetString(GL_RENDERER)));
    g.software = name.contains("llvmpipe") || name.contains("softpipe");
    return renderer;
}

bool SceneRenderer::is_software() const {
    return graphics_->software;
}

void SceneRenderer::set_scene(const Scene& scene) {
    Graphics& g = *graphics_;
    std::vector<SceneVertex> vertices;
    g.batches.clear();
    const auto close_batch = [&](GLenum mode, bool opaque, Coat coat) {
        const int first = g.batches.empty() ? 0 : g.batches.back().first + g.batches.back().count;
        g.batches.push_back({mode, first, static_cast<int>(vertices.size()) - first, opaque, coat});
    };
    for (const Scene::Lines& family : scene.lines) {
        for (const Polyline& line : family.lines) {
            for (std::size_t i = 1; i < line.size(); ++i) {
                vertices.push_back(scene_vertex(line[i - 1], {}, family.colour.rgba()));
                vertices.push_back(scene_vertex(line[i], {}, family.colour.rgba()));
            }
        }
    }
    close_batch(GL_LINES, true, plain_coat);
    std::size_t backdrops = 0;
    for (const Scene::Body& body : scene.bodies) {
        const std::vector<Vec3> own =
            body.normals.empty() ? corner_normals(body.mesh, body.faceted) : std::vector<Vec3>();
        const std::vector<Vec3>& normals = body.normals.empty() ? own : body.normals;
        vertices.reserve(vertices.size() + normals.size() + 64);
        const QRgb plain = body.colour.rgba();
        for (std::size_t corner = 0; corner < normals.size(); ++corner) {
            const std::uint32_t vertex = body.mesh.triangles[corner / 3][corner % 3];
            vertices.push_back(scene_vertex(body.mesh.vertices[vertex], normals[corner],
                                            body.colours.empty() ? plain : body.colours[vertex]));
            if (!body.values.empty()) {
                vertices.back().colour = std::bit_cast<std::array<std::uint8_t, 4>>(
                    static_cast<float>(body.values[vertex]));
            }
        }
        close_batch(GL_TRIANGLES, qAlpha(plain) == 255,
                    body.zebra            ? zebra_coat
                    : body.values.empty() ? plain_coat
                                          : value_coat);
        g.batches.back().bottom_top = static_cast<float>(body.bottom_top);
        g.batches.back().bottom_colour = body.bottom_colour;
        backdrops += body.backdrop ? 1 : 0;
    }
    g.scale.clear();
    for (const QColor& colour : scene.legend.colours) {
        g.scale.emplace_back(colour.redF(), colour.greenF(), colour.blueF());
    }
    g.reach = static_cast<float>(scene.legend.reach);
    std::rotate(g.batches.begin(), g.batches.begin() + 1, g.batches.begin() + 1 + backdrops);
    g.context.makeCurrent(&g.surface);
    g.buffer.bind();
    g.buffer.allocate(vertices.data(), static_cast<int>(vertices.size() * sizeof(SceneVertex)));
}

QImage SceneRenderer::render(QSize size, const QMatrix4x4& turn, const QMatrix4x4& projection,
                             bool antialiased) {
    Graphics& g = *graphics_;
    g.context.makeCurrent(&g.surface);
    std::optional<QOpenGLFramebufferObject>& frame = g.frames[antialiased ? 1 : 0];
    if (!frame || frame->size() != size) {
        QOpenGLFramebufferObjectFormat format;
        format.setAttachment(QOpenGLFramebufferObject::CombinedDepthStencil);
        format.setSamples(antialiased ? 4 : 0);
        frame.emplace(size, format);
    }
    frame->bind();
    QOpenGLFunctions& gl = *g.context.functions();
    const QColor paper = colours().paper;
    gl.glViewport(0, 0, size.width(), size.height());
    gl.glClearColor(paper.redF(), paper.greenF(), paper.blueF(), 1);
    gl.glDepthMask(GL_TRUE);
    gl.glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
    gl.glEnable(GL_DEPTH_TEST);
    gl.glEnable(GL_BLEND);
    gl.glBlendFuncSeparate(GL_SRC_ALPHA, GL_ONE_MINUS_SRC_ALPHA, GL_ZERO, GL_ONE);
    // Surfaces stand back a little, so that the lines on them show whole.
    gl.glEnable(GL_POLYGON_OFFSET_FILL);
    gl.glPolygonOffset(1.5, 1500);

    g.buffer.bind();
    const QSizeF proportions = QSizeF(size) / std::max(size.width(), size.height());
    for (const SceneBatch& batch : g.batches) {
        QOpenGLShaderProgram* program = g.program(batch.coat);
        if (program == nullptr) {
            continue;
        }
        program->bind();
        const auto attribute = [&](const char* name, GLenum type, int offset, int count) {
            program->enableAttributeArray(name);
            program->setAttributeBuffer(name, type, offset, count, sizeof(SceneVertex));
        };
        const bool has_values = batch.coat == value_coat;
        attribute("position", GL_FLOAT, offsetof(SceneVertex, position), 3);
        attribute("normal", GL_FLOAT, offsetof(SceneVertex, normal), 3);
        attribute("colour", has_values ? GL_FLOAT : GL_UNSIGNED_BYTE, offsetof(SceneVertex, colour),
                  has_values ? 1 : 4);
        // A program passes over the names that it does not have.
        program->setUniformValue("turn", turn);
        program->setUniformValue("projection", projection);
        program->setUniformValue("lit", batch.mode == GL_TRIANGLES && batch.opaque ? 1.0F : 0.0F);
        program->setUniformValue("bottom_top", batch.bottom_top);
        program->setUniformValue("bottom_colour", batch.bottom_colour);
        program->setUniformValue("proportions", proportions);
        program->setUniformValue("reach", g.reach);
        program->setUniformValueArray("scale", g.scale.data(), static_cast<int>(g.scale.size()));
        gl.glDepthMask(batch.opaque ? GL_TRUE : GL_FALSE);
        gl.glDrawArrays(batch.mode, batch.first, batch.count);
    }
    return frame->toImage();
}

}  // namespace hullvar::gui
